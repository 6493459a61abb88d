/** A folder that is on another file system than the temporary one. Linux has this; elsewhere, mount a RAM disk. */
export const OTHER_DISK = process.env.CLAWKIT_OTHER_DISK ?? "/dev/shm";
