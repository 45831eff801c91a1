"""From a switch's file to typed call records."""
