// Compares each public entry's built declarations with its report in `api/`. With `--update`, rewrites the reports.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { spawnSync } from 'node:child_process'
import { tmpdir } from 'node:os'
import { join, posix } from 'node:path'
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor'
import { build, packages, root } from './workspace.js'

const reports = join(root, 'api')
const scratch = mkdtempSync(join(tmpdir(), 'drawer-api-'))

/** The first declaration file under an export's conditions. */
const declarationsOf = (target) =>
  typeof target === 'object'
    ? (target.types ?? Object.values(target).map(declarationsOf).find(Boolean))
    : undefined

/** `internal` is for the other packages, and a stylesheet has no types to speak of. */
const entries = packages.flatMap(({ name, folder, manifest }) =>
  Object.entries(manifest.exports)
    .filter(([path, target]) => declarationsOf(target) && !/internal|\.css$/.test(path))
    .map(([path, target]) => ({
      folder,
      file: join(folder, declarationsOf(target)),
      report: `${posix.join(name, path).replaceAll('/', '-')}.api.md`,
    })),
)

const configOf = ({ folder, file, report }) =>
  ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: file,
      // An adapter's props are made of the lower layers' types, and change when those do.
      bundledPackages: ['@drawer/*', '@drawer/core'],
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [file],
          compilerOptions: {
            target: 'ES2022',
            module: 'ESNext',
            moduleResolution: 'Bundler',
            strict: true,
            skipLibCheck: true,
            types: [],
          },
        },
      },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: report,
        reportFolder: scratch,
        reportTempFolder: join(scratch, 'temp'),
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: 'error' } },
        extractorMessageReporting: { default: { logLevel: 'none' } },
        tsdocMessageReporting: { default: { logLevel: 'none' } },
      },
    },
  })

function extract() {
  const configs = entries.map(configOf)
  const compilerState = CompilerState.create(configs[0], {
    additionalEntryPoints: entries.map(({ file }) => file),
  })
  for (const config of configs) {
    const { succeeded } = Extractor.invoke(config, {
      compilerState,
      localBuild: true,
      messageCallback: (message) => (message.handled = message.logLevel !== 'error'),
    })
    if (!succeeded) throw new Error(`The API of ${config.mainEntryPointFilePath} could not be read.`)
  }
}

const read = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : undefined)

build()
extract()
mkdirSync(reports, { recursive: true })
const changed = [...new Set([...entries.map(({ report }) => report), ...readdirSync(reports)])].filter(
  (report) => read(join(reports, report)) !== read(join(scratch, report)),
)
for (const report of changed) {
  const [kept, fresh] = [join(reports, report), join(scratch, report)]
  if (!process.argv.includes('--update')) {
    spawnSync('git', ['--no-pager', 'diff', '--no-index', kept, fresh], { stdio: 'inherit' })
    console.error(
      `The API differs from api/${report}. If that is meant, run \`npm run api\` and commit the result.`,
    )
    process.exitCode = 1
  } else if (existsSync(fresh)) writeFileSync(kept, read(fresh))
  else rmSync(kept)
}
console.log(`${entries.length} entries read, ${changed.length} changed`)
rmSync(scratch, { recursive: true })
