export { tmi1993 } from "./tmi-1993";
export { tmi1999 } from "./tmi-1999";
export { tmi2011 } from "./tmi-2011";
export { tmi2019 } from "./tmi-2019";
export { cso1941 } from "./cso-1941";
export { cso1958 } from "./cso-1958";
export { cso1980 } from "./cso-1980";
export { sult } from "./sult";
