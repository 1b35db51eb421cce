-- Drives Neovim's own LSP client, after the manual's setup has run. It prints what the user would see, as JSON.

---@param holds fun(): any
local function eventually(holds)
  assert(vim.wait(120000, holds, 5), "this never came to hold: " .. debug.traceback())
end

--- Puts the cursor on a text in the present buffer.
---@param text string
local function go_to(text)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search("\\V" .. text, "c") > 0, "there is no " .. text)
end

--- The text of the floating window that an action opens.
---@param action fun()
---@return string
local function shown_by(action)
  action()
  local float
  eventually(function()
    float = vim.tbl_filter(function(window)
      return vim.api.nvim_win_get_config(window).relative ~= ""
    end, vim.api.nvim_list_wins())[1]
    return float ~= nil
  end)
  local lines = vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(float), 0, -1, true)
  vim.api.nvim_win_close(float, true)
  return table.concat(lines, "\n")
end

---@param action fun()
---@param list fun(): table
---@return string[]
local function listed_by(action, list)
  action()
  eventually(function() return #list() > 0 end)
  local entries = vim.tbl_map(function(entry)
    return vim.fn.fnamemodify(vim.fn.bufname(entry.bufnr), ":t") .. ":" .. entry.lnum .. " " .. vim.trim(entry.text)
  end, list())
  vim.fn.setqflist({})
  vim.fn.setloclist(0, {})
  vim.cmd("cclose | lclose")
  return entries
end

---@return table
local function work()
  local seen = {}
  vim.cmd("edit part.asm")
  eventually(function() return vim.lsp.buf.server_ready() end)

  vim.api.nvim_buf_set_lines(0, -1, -1, true, { '  .byte "é😀", dubble' })
  eventually(function() return #vim.diagnostic.get(0) > 0 end)
  local slip = vim.diagnostic.get(0)[1]
  seen.error = vim.fn.getline(slip.lnum + 1):sub(slip.col + 1, slip.end_col) .. ": " .. slip.message
  vim.api.nvim_buf_set_lines(0, -2, -1, true, { '  .byte "é😀", lo(double)' })
  eventually(function() return #vim.diagnostic.get(0) == 0 end)

  go_to("double)")
  seen.hover = shown_by(vim.lsp.buf.hover)
  seen.references = listed_by(vim.lsp.buf.references, vim.fn.getqflist)
  seen.outline = listed_by(vim.lsp.buf.document_symbol, function()
    return vim.list_extend(vim.fn.getqflist(), vim.fn.getloclist(0))
  end)
  go_to("r0, r0")
  seen.signature = shown_by(vim.lsp.buf.signature_help)
  local answers = vim.lsp.buf_request_sync(0, "textDocument/completion", vim.lsp.util.make_position_params(), 120000)
  local choices = vim.lsp.util.text_document_completion_list_to_complete_items(answers[1].result, "dou")
  seen.completion = choices[1].word

  go_to("double)")
  vim.lsp.buf.rename("twice")
  eventually(function() return vim.fn.getline("$"):find("twice") ~= nil end)
  vim.cmd("silent wall")

  go_to("enter")
  vim.lsp.buf.definition()
  eventually(function() return vim.fn.expand("%:t") ~= "part.asm" end)
  seen.definition = vim.fn.expand("%:t") .. " " .. vim.fn.getline("."):match("%S+ %S+")
  return seen
end

local succeeded, result = xpcall(work, debug.traceback)
io.stdout:write(vim.fn.json_encode(result))
vim.cmd(succeeded and "qall!" or "cquit")
