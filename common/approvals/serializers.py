from rest_framework import serializers

from common.models import Approval


class ApprovalSerializer(serializers.ModelSerializer):
    """A request. While it is pending, nothing has been done."""

    url = serializers.HyperlinkedIdentityField("api-approval-detail")
    values = serializers.DictField(source="entered", child=serializers.CharField())
    requested_by = serializers.CharField(allow_null=True)
    decided_by = serializers.CharField(allow_null=True)

    class Meta:
        model = Approval
        exclude = ["action", "subject_key", "file_name", "file_content"]
