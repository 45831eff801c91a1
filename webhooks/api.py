from rest_framework import serializers
from rest_framework.routers import SimpleRouter

from common.web.api import Resource, action_route, creates
from webhooks import actions
from webhooks.models import Attempt, Endpoint, Message


class EndpointSerializer(serializers.ModelSerializer):
    secret = serializers.SerializerMethodField(help_text="Only for those who may change it.")

    class Meta:
        model = Endpoint
        fields = "__all__"

    def get_secret(self, endpoint: Endpoint) -> str | None:
        may_see = self.context["request"].user.has_perm("webhooks.change_endpoint")
        return endpoint.secret if may_see else None


class AttemptSerializer(serializers.ModelSerializer):
    class Meta:
        model = Attempt
        fields = ["made_at", "outcome"]


class MessageSerializer(serializers.ModelSerializer):
    attempts = AttemptSerializer(many=True)

    class Meta:
        model = Message
        exclude = ["switch", "failures"]


@creates(actions.AddEndpoint)
class Endpoints(Resource):
    queryset = Endpoint.objects.all()
    serializer_class = EndpointSerializer
    permission = "webhooks.view_endpoint"


class Messages(Resource):
    queryset = Message.objects.prefetch_related("attempts")
    serializer_class = MessageSerializer
    filterset_fields = ["endpoint", "event", "status"]
    permission = "webhooks.view_endpoint"


router = SimpleRouter()
router.register("webhooks", Endpoints, "api-webhook")
router.register("webhook-messages", Messages, "api-webhook-message")

urlpatterns = [
    *router.urls,
    action_route(
        "webhooks/<int:key>/change/", actions.ChangeEndpoint, EndpointSerializer, status=200
    ),
    action_route(
        "webhook-messages/<int:key>/replay/", actions.Replay, MessageSerializer, status=202
    ),
]
