// The script that each worker runs. The build embeds it, kernel and all, as text.
import workerpool from "workerpool";
import { type ErrorCode, KomutasiError, type RowProblem } from "../errors";
import { runShard } from "./run-shard";
import type { Shard, ShardResult } from "./shard";

/** A refusal travels as data, so that whatever else goes wrong can be told from it. */
export type Reply =
  | { readonly arrays: ShardResult["arrays"] }
  | { readonly refusal: { code: ErrorCode; field: string; message: string; problems?: readonly RowProblem[] } };

function reply(shard: Shard): Reply | InstanceType<typeof workerpool.Transfer> {
  try {
    const { arrays } = runShard(shard);
    return new workerpool.Transfer(
      { arrays },
      Object.values(arrays).map(({ buffer }) => buffer),
    );
  } catch (error) {
    if (!(error instanceof KomutasiError)) throw error;
    return { refusal: { ...error, message: error.message } };
  }
}

workerpool.worker({ reply });
