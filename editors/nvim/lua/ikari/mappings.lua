-- The <Plug> mappings.

local M = {}

---The `:Ikari` calls that each makes, for as long as they succeed.
---@type table<string, string[]>
local MAPPINGS = {
  ["next"] = { "next" },
  ["previous"] = { "previous" },
  ["doubtful"] = { "doubtful" },
  ["queue"] = { "queue" },
  ["next-workspace"] = { "next workspace" },
  ["previous-workspace"] = { "previous workspace" },
  ["doubtful-workspace"] = { "doubtful workspace" },
  ["queue-workspace"] = { "queue workspace" },
  ["accept"] = { "accept" },
  ["reject"] = { "reject" },
  ["accept-and-next"] = { "accept", "next" },
  ["reject-and-next"] = { "reject", "next" },
  ["clear"] = { "clear" },
  ["rewrite"] = { "rewrite" },
  ["hover"] = { "hover" },
  ["tree"] = { "tree" },
}

function M.define()
  for name, calls in pairs(MAPPINGS) do
    vim.keymap.set("n", ("<Plug>(ikari-%s)"):format(name), function()
      for _, call in ipairs(calls) do
        if not require("ikari.command").run(vim.split(call, " ")) then
          return
        end
      end
    end, { desc = "Ikari " .. table.concat(calls, ", then ") })
  end
end

return M
