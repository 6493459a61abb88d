import { words } from "./words.ts";

/**
 * `harmful` has names, or name@version, that their registries removed as malware. `popular` has names worth imitating,
 * and `unrelated` honest packages that happen to be close to one of those.
 */
export const PACKAGES = {
  npm: {
    harmful: words(`flatmap-stream event-stream@3.3.6 crossenv cross-env.js babelcli d3.js fabric-js ffmepg gruntcli
      http-proxy.js jquery.js mongose mssql.js mssql-node mysqljs node-fabric node-opencv node-opensl node-openssl
      node-sqlite node-tkinter nodecaffe nodefabric nodeffmpeg nodemailer-js nodemailer.js nodemssql noderequest
      nodesass nodesqlite opencv.js openssl.js proxy.js shadowsock sqlite.js sqliter sqlserver getcookies electorn
      loadyaml twilio-npm discord.dll peacenotwar eslint-scope@3.7.2 ua-parser-js@0.7.29 ua-parser-js@0.8.0
      ua-parser-js@1.0.0 coa@2.0.3 rc@1.2.9 node-ipc@10.1.1 node-ipc@10.1.2 @solana/web3.js@1.95.6
      @solana/web3.js@1.95.7 chalk@5.6.1 debug@4.4.2`),
    popular: words(`express lodash axios react react-dom chalk commander dotenv moment request webpack typescript eslint
      prettier mongoose puppeteer playwright cheerio node-fetch nodemailer jsonwebtoken bcrypt ethers viem openai
      discord.js socket.io inquirer yargs js-yaml cross-env electron sqlite3 better-sqlite3 sharp undici openclaw
      clawhub underscore jquery esbuild vitest nodemon googleapis body-parser fs-extra`),
    unrelated: words("preact tslint clawdhub sqlite openapi ether bcryptjs requests expresso"),
  },
  pip: {
    harmful: words(`colourama jeilyfish python3-dateutil djanga diango urlib3 urllib reqeusts requesys request
      setup-tools pymafka ctx torchtriton fabrice pytagora noblesse pyg-utils pymocks ascii2text ultralytics@8.3.41
      ultralytics@8.3.42`),
    popular:
      words(`requests numpy pandas urllib3 setuptools beautifulsoup4 django flask fastapi pillow pyyaml matplotlib
      scikit-learn tensorflow torch transformers openai anthropic boto3 cryptography selenium playwright colorama
      python-dateutil python-dotenv pydantic aiohttp httpx sqlalchemy psycopg2 opencv-python websockets yfinance
      langchain pytest paramiko openpyxl`),
    unrelated: words("psycopg websocket openapi grequests pyaml pytests"),
  },
};

/** Skills that many owners have, and so might mistake another for. */
export const POPULAR_SKILLS =
  words(`clawhub clawdhub github weather summarize notion obsidian discord slack trello 1password
  apple-notes apple-reminders coding-agent skill-creator openai-whisper nano-pdf video-frames spotify-player himalaya
  mcporter peekaboo healthcheck session-logs model-usage blogwatcher skill-vettr`);
