/** A body that passes the quality gate at every tier. */
export const BODY = `
# Tide tables

Looks up high and low water for a harbour, and explains what the times mean for a walk along the shore.

## When to use it

- The user asks when the tide turns, or how high it will be today.
- They plan to swim, sail, fish or cross a causeway, and want a safe window.
- They need sunrise and moon phase beside each prediction for their trip.

## Answering

Give local times first, then heights in metres. Mention that wind and pressure shift real levels, so nobody should rely on a table alone near cliffs.
`;

/** A SKILL.md whose line 4 is the first of `lines`. */
export const skillWith = (lines = "", body = BODY) =>
  `---\nname: demo\ndescription: Tide times\n${lines && `${lines}\n`}---\n${body}`;

export const SKILL = { "SKILL.md": skillWith() };
