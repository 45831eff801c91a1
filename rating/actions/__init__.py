from rating.actions.calls import COMMON_ZONES, RateHeldCalls, UploadCalls

__all__ = ["COMMON_ZONES", "RateHeldCalls", "UploadCalls"]
