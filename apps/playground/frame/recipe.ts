// Runs the recipe that `?name=` asks for, with no style but the one that the manual's first page gives.
import '../recipes/style.css'
import './recipe.css'
import { followScheme } from './scheme'
import { start } from './starters'

followScheme()
await start('recipe', new URLSearchParams(location.search).get('name') ?? '')
