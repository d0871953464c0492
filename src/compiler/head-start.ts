import { type Channel, openChannel } from "./open-channel.js";

/** A compiler process that is already parsing the standard library, which is most of the work for a small package. */
export type HeadStart = Channel;

const [ESNEXT, NODENEXT] = [99, 199];

/** The process works while the rest of this tool is loaded, and while the packages are located. */
export async function giveHeadStart(): Promise<HeadStart> {
  const channel = openChannel();
  const file = `${process.cwd().replaceAll("\\", "/").replace(/\/$/, "")}/.semver-witness/empty.mts`;
  const params = {
    fileSystem: { kind: "layer", files: { [file]: "" } },
    createPrograms: [{ rootFiles: [file], compilerOptions: { target: ESNEXT, module: NODENEXT, types: [] } }],
  };
  channel.send({ method: "createSnapshot", params });
  return channel;
}
