-- What a user does in Neovim, with the keys of examples/neovim/patina.lua. NeovimTest starts it.
local api = vim.api

local function await(what, condition)
  assert(vim.wait(60000, condition, 20), 'waited in vain for ' .. what)
end

local function go_to(words)
  assert(vim.fn.search('\\V' .. words, 'cw') > 0, 'the text lacks ' .. words)
end

local function press(keys)
  api.nvim_feedkeys(api.nvim_replace_termcodes(keys, true, false, true), 'mtx', false)
end

local function holds(words, buffer)
  return table.concat(api.nvim_buf_get_lines(buffer or 0, 0, -1, false), '\n'):find(words, 1, true)
end

local function has_lens(pattern)
  return #vim.tbl_filter(function(lens)
    return lens.command.title:find(pattern)
  end, vim.lsp.codelens.get(api.nvim_get_current_buf())) > 0
end

local function session()
  await('a diagnostic', function() return #vim.diagnostic.get(0, { severity = 'ERROR' }) > 0 end)
  local problem = vim.diagnostic.get(0, { severity = 'ERROR' })[1]
  assert(problem.code == 'unknown-name', problem.message)
  assert(vim.fn.getline(problem.lnum + 1):sub(problem.col + 1, problem.end_col) == 'check_cots')

  vim.ui.select = function(items, _, choose) choose(items[1], 1) end
  go_to('check_cots')
  press('gra')
  await('the quick fix', function() return not holds('check_cots') and #vim.diagnostic.get(0) == 0 end)
  await('formatting', function()
    press('grf')
    return holds('*/ cost check_cost')
  end)

  go_to('*/ cost \\zscheck_cost')
  press('K')
  await('a hover', function() return #api.nvim_list_wins() == 2 end)
  local hover = api.nvim_list_wins()[2]
  assert(holds('check_cost = 60', api.nvim_win_get_buf(hover)))
  api.nvim_win_close(hover, true)

  local typed = vim.lsp.util.make_position_params()
  typed.position.character = typed.position.character + #'check'
  local _, offered = next(vim.lsp.buf_request_sync(0, 'textDocument/completion', typed, 60000))
  assert(vim.lsp.util.text_document_completion_list_to_complete_items(offered.result, 'check')[1].word == 'check_cost')

  press('gd')
  await('the definition', function() return api.nvim_get_current_line():find('^param check_cost') end)
  vim.ui.input = function(_, answer) answer('visit') end
  press('grn')
  await('the new name', function() return not holds('check_cost') end)

  await('the result', function() return has_lens('^Recommended: sequential_inspection') end)
  vim.ui.select = function(items, _, choose) choose(items[2], 2) end
  go_to('study Compare')
  press('grx')
  await('the stored policy', function() return has_lens('^Stored, fresh: SequentialInspection') end)
  await('colours', function()
    return vim.lsp.semantic_tokens or #api.nvim_buf_get_extmarks(0, api.nvim_get_namespaces().patina, 0, -1, {}) > 100
  end)
  vim.cmd('write')

  vim.lsp.stop_client(vim.lsp.get_active_clients())
  await('the server to end', function() return vim.fn.getfsize('exit') > 0 end)
end

local passed, why = xpcall(session, debug.traceback)
if not passed then
  io.stderr:write(why, '\n')
end
vim.cmd(passed and 'qall!' or 'cquit')
