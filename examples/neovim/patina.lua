-- Patina in Neovim. Copy this file to ~/.config/nvim/plugin/, and put `patina` on the PATH.
local api = vim.api
local client -- One server for all files.

local function each_buffer(action)
  for _, buffer in ipairs(vim.lsp.get_buffers_by_client_id(client)) do
    if api.nvim_buf_is_loaded(buffer) then
      api.nvim_buf_call(buffer, action)
    end
  end
end

-- Before 0.9, Neovim does not ask for semantic colours by itself.
local colours = api.nvim_create_namespace('patina')
local groups = {
  keyword = 'Keyword', type = 'Type', enumMember = 'PreProc', parameter = 'Identifier',
  variable = 'Special', ['function'] = 'Function', number = 'Number', string = 'String',
  comment = 'Comment',
}

local function paint()
  local buffer, tick = api.nvim_get_current_buf(), vim.b.changedtick
  local server = vim.lsp.get_client_by_id(client)
  local kinds = server.server_capabilities.semanticTokensProvider.legend.tokenTypes
  local file = { textDocument = { uri = vim.uri_from_bufnr(buffer) } }
  server.request('textDocument/semanticTokens/full', file, function(_, tokens)
    if not tokens or not api.nvim_buf_is_loaded(buffer) or vim.b[buffer].changedtick ~= tick then
      return
    end
    api.nvim_buf_clear_namespace(buffer, colours, 0, -1)
    local lines, data, row, column = api.nvim_buf_get_lines(buffer, 0, -1, false), tokens.data, 0, 0
    for at = 1, #data, 5 do
      row, column = row + data[at], data[at + 1] + (data[at] == 0 and column or 0)
      local group, line = groups[kinds[data[at + 3] + 1]], lines[row + 1] or ''
      local fits, last = pcall(vim.str_byteindex, line, column + data[at + 2], true)
      if group and fits then
        api.nvim_buf_add_highlight(buffer, colours, group, row, vim.str_byteindex(line, column, true), last)
      end
    end
  end, buffer)
end

local function start()
  vim.cmd('highlight default link LspCodeLens Comment')
  local abilities = vim.lsp.protocol.make_client_capabilities()
  abilities.workspace.codeLens = { refreshSupport = true }
  abilities.workspace.workspaceEdit.documentChanges = true
  return vim.lsp.start_client({
    name = 'patina',
    cmd = { 'patina', 'lsp' },
    capabilities = abilities,
    on_exit = function() client = nil end,
    handlers = {
      -- The server sends this when it has checked a text, and when a result changes.
      ['workspace/codeLens/refresh'] = function()
        each_buffer(function()
          vim.lsp.codelens.refresh()
          if not vim.lsp.semantic_tokens then paint() end
        end)
        return vim.NIL
      end,
    },
  })
end

local keys = {
  K = vim.lsp.buf.hover,
  gd = vim.lsp.buf.definition,
  grr = vim.lsp.buf.references,
  grn = vim.lsp.buf.rename,
  gra = vim.lsp.buf.code_action,
  grx = vim.lsp.codelens.run,
  grf = vim.lsp.buf.format or vim.lsp.buf.formatting_sync,
  gO = vim.lsp.buf.document_symbol,
}

api.nvim_create_autocmd({ 'BufRead', 'BufNewFile' }, {
  pattern = '*.patina',
  command = 'set filetype=patina',
})

api.nvim_create_autocmd('FileType', {
  pattern = 'patina',
  callback = function()
    vim.bo.commentstring, vim.bo.expandtab, vim.bo.shiftwidth = '// %s', true, 2
    vim.bo.omnifunc = 'v:lua.vim.lsp.omnifunc'
    for key, action in pairs(keys) do
      vim.keymap.set('n', key, function() action() end, { buffer = true })
    end
    client = client or start()
    if client then vim.lsp.buf_attach_client(0, client) end
  end,
})
