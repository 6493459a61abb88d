import { serve } from "@clawkit/testing";
import { expect, it } from "vitest";
import { runRecipe } from "../src/recipes/run.ts";
import { site } from "./lobster.ts";

const GRID = { config: { allowed_hosts: ["127.0.0.1"] }, context: { env: {} } };
const run = (execution_recipe, structured_spec, more = {}) =>
  runRecipe({ execution_recipe, structured_spec, ...more }, GRID);
const rows = ({ items }) => items.map(({ status, scraped_at, ...row }) => row);

const FEED = `<?xml version="1.0" encoding="ISO-8859-1"?><rss xmlns:i="urn:itunes"><channel><title>Show</title>
  <item><i:title>Other</i:title><title><![CDATA[Caf\xe9 <1>]]></title><i:duration>60</i:duration><enclosure url="a.mp3"/></item>
  <item><title>Tom &amp; Jerry</title></item></channel></rss>`;
const PAGE = `<ul class="list"><li class="hotel top"><h2>Ritz <b>&eacute;</b><script>x()</script></h2><a href="/r?a=1&amp;b=2">more</a>
  <li class="hotel"><h2>Savoy</h2></ul><div class="hotel"><h2>Advert</h2></div>`;

it("maps JSON, with encoded parameters and its transform", async () => {
  const results = [
    {},
    { track: { name: "x".repeat(600) }, ms: 61_500, free: false },
    { track: { name: "b" } },
    { track: { name: "c" } },
  ];
  const { url } = await site({ "/find?q=a%26b&n=2": JSON.stringify({ data: { results } }) });
  const recipe = {
    type: "l1_http",
    url_template: `${url}/find?q={term}&n={max_episodes}`,
    items_root: "data.results",
    skip_first: true,
    field_map: { name: "track.name", length: "ms", free: "free" },
    transforms: { length: "ms_to_sec" },
  };
  const harvest = await run(recipe, { term: "a&b", max_episodes: 2 });
  expect([rows(harvest), harvest.rate, harvest.items[0].status]).toEqual([
    [{ name: "x".repeat(500), length: "62", free: false }, { name: "b" }],
    0.666,
    "ok",
  ]);
});

it("routes by the first pattern that matches, to a feed with namespaces and its own encoding", async () => {
  const { url } = await site({ "/feed/42": Buffer.from(FEED, "latin1") });
  const feed = {
    response_type: "xml",
    url_template: `${url}/feed/{id}`,
    namespace: { itunes: "urn:itunes" },
    field_map: { title: "title", length: "itunes:duration", audio: "enclosure" },
  };
  const routes = [
    { pattern: "spotify", sub_flow: "none" },
    { pattern: "(?i)APPLE.*/id(?P<n>\\d+)", sub_flow: "feed", url_param: "id" },
  ];
  expect(
    rows(await run({ type: "routed", routes, sub_flows: { feed } }, { podcast_url: "https://apple.example/id42" })),
  ).toEqual([{ title: "Café <1>", length: "60", audio: "a.mp3" }, { title: "Tom & Jerry" }]);
});

it.each([
  (extraction) => [{ type: "css_extract", ...extraction }],
  (extraction) => [{ type: "html_extract", extraction }],
  (extraction) => [undefined, { agent_context: { prefetch_hint: { extraction } } }],
])("reads a page with whole CSS selectors", async (make) => {
  const { url } = await site({ "/": PAGE });
  const [recipe, more] = make({
    item_selector: "ul.list > li.hotel",
    fields: { name: { selector: "h2", attribute: "text" }, link: "a[href^='/']@href" },
  });
  expect(rows(await run(recipe, { url }, more))).toEqual([{ name: "Ritz é", link: "/r?a=1&b=2" }, { name: "Savoy" }]);
});

it("measures how much of a partial result it found", async () => {
  const { url } = await site({ "/": PAGE });
  expect(
    await run(
      {
        type: "css_extract",
        item_selector: "li",
        fields: { name: "h2", a: ".a", b: ".b", c: ".c" },
        fallback: "llm_extract",
      },
      { url },
    ),
  ).toMatchObject({ isPartial: true, rate: 0.25 });
});

it("leaves to the model, with the reason, what it cannot or must not do", async () => {
  const inside = await serve((_, response) => response.end("[]"));
  const { url } = await serve((request, response) =>
    request.url === "/away"
      ? response.writeHead(302, { location: inside.url.replace("127.0.0.1", "localhost") }).end()
      : response.end(request.url === "/big" ? "x".repeat(10_000_001) : "<p>"),
  );
  const json = (url_template) => ({ type: "l1_http", url_template, field_map: { a: "a" } });
  for (const [reason, recipe, spec = { url }, more = {}] of [
    [/not a public address.*abandon/, json(inside.url.replace("127.0.0.1", "localhost"))],
    [/not a public address/, json(`${url}/away`)],
    [/file: addresses are not fetched/, json("file:///etc/hostname")],
    [/is over 10,000,000 bytes/, json(`${url}/big`)],
    [/not JSON/, json(url)],
    [/gives no id/, json(`${url}/{id}`)],
    [/found nothing/, { type: "css_extract", item_selector: "li", fields: { a: "a" } }],
    [/recipe failed/, { type: "css_extract", item_selector: "li[", fields: { a: "a" } }],
    [/over five seconds/, { type: "routed", routes: [{ pattern: "(a+)+$" }] }, { url: `${"a".repeat(60)}!` }],
    [/unknown type/, { type: "shell" }],
    [/no recipe/, json(url), {}, { routing_mode: "direct" }],
    [/no recipe/, json(url), {}, { agent_context: { prefetch_hint: { can_prefetch: false } } }],
  ])
    expect(await run(recipe, spec, more)).toMatch(reason);
  expect(inside.requests).toEqual([]);
});
