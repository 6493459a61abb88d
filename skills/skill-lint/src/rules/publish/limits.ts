export const MAX_FILE_BYTES = 10 * 1024 * 1024;
export const MAX_TOTAL_BYTES = 50 * 1024 * 1024;
export const MAX_PATH_CHARS = 500;

// A code plugin goes up as a tarball, which has these limits in place of the one on each file.
export const MAX_PACKED_BYTES = 120 * 1024 * 1024;
export const MAX_PACKED_FILES = 10_000;
export const MAX_PACKAGE_JSON_BYTES = 256 * 1024;
