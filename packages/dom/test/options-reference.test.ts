import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { format, resolveConfig } from 'prettier'
import ts from 'typescript'
import { expect, test } from 'vitest'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))

function readOptions() {
  const file = path('../src/contract/types.ts')
  const paths = { '@drawer/core': [path('../../core/src/types.ts')] }
  const program = ts.createProgram([file], { paths, strict: true, types: [], lib: ['lib.es5.d.ts'] })
  const checker = program.getTypeChecker()
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
  const options = checker.getDeclaredTypeOfSymbol(exported.find(({ name }) => name === 'DrawerOptions'))
  return options.getProperties().map((option) => {
    const fallback = option.getJsDocTags().find(({ name }) => name === 'default')
    return {
      name: option.name,
      type: option.declarations[0].type
        .getText()
        .replace(/\bCore\.| \| undefined/g, '')
        .replace(/^\((\(.*)\)$/, '$1'),
      fallback: ts.displayPartsToString(fallback?.text),
      meaning: ts.displayPartsToString(option.getDocumentationComment(checker)),
    }
  })
}

const options = readOptions().sort(
  (a, b) => /^on[A-Z]/.test(a.name) - /^on[A-Z]/.test(b.name) || a.name.localeCompare(b.name),
)

test('every option has a doc comment', () => {
  expect(options.map(({ name }) => name)).toEqual(expect.arrayContaining(['snapPoints', 'avoidKeyboard']))
  expect(options.filter(({ meaning }) => !meaning)).toEqual([])
})

test('the reference says what the types say', async () => {
  const page = path('../../../docs/options.md')
  const cells = ({ name, type, fallback, meaning }) => [`\`${name}\``, `\`${type}\``, fallback, meaning]
  const rows = [['Option', 'Type', 'Default', 'Meaning'], Array(4).fill('-'), ...options.map(cells)]
  const table = rows
    .map((row) => `| ${row.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n')
  const text = readFileSync(page, 'utf8').replace(
    /(<!-- Generated .*-->)[^]*(<!-- End)/,
    `$1\n\n${table}\n\n$2`,
  )
  await expect(await format(text, { ...(await resolveConfig(page)), filepath: page })).toMatchFileSnapshot(
    page,
  )
})
