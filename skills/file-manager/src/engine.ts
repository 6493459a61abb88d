// What the reading commands load once they run. One entry keeps `--help` quick, and the bundle in few files.
export { analyze } from "./look/analysis.ts";
export { list } from "./look/listing.ts";
export { history, trashContents } from "./look/records.ts";
export { search } from "./look/search.ts";
export { describeAnalysis, describeHistory, describeList, describeMatches, describeTrash } from "./report/findings.ts";
