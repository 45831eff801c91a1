"""The guided path from a blank or a copy to a draft that is ready for approval."""
