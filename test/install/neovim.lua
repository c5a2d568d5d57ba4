-- Kills the server and saves. Then prints the diagnostics, and the window that a hover on the scheduled SRV opens.
local function is_checked() return #vim.diagnostic.get(0) > 0 end
assert(vim.wait(20000, is_checked))
local clients = vim.lsp.get_clients or vim.lsp.get_active_clients
clients()[1].rpc.terminate()
assert(vim.wait(20000, function() return #clients() == 0 and not is_checked() end))
vim.cmd('silent write')
vim.wait(20000, is_checked)
for _, diagnostic in ipairs(vim.diagnostic.get(0)) do
  io.stdout:write((diagnostic.code or diagnostic.user_data.lsp.code) .. '\n')
end

vim.fn.search('4\\.8\\.1')
vim.lsp.buf.hover()
vim.wait(20000, function() return #vim.api.nvim_list_wins() > 1 end)
for _, window in ipairs(vim.api.nvim_list_wins()) do
  if vim.api.nvim_win_get_config(window).relative ~= '' then
    io.stdout:write(table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, false), '\n'))
  end
end
vim.cmd('qall!')
