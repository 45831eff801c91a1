"""OpenID Connect, against a provider of the tests' own that answers as the real ones do."""

import json
import time
from types import SimpleNamespace
from urllib.parse import parse_qs, urlsplit

import jwt
import pytest
from django.contrib.auth.models import Group, User

from tests.listener import listening
from tests.outside.servers import fresh_settings

pytestmark = pytest.mark.django_db
START, EMAIL = "/auth/oidc/sso/login/", "desk@example.com"


@pytest.fixture
def configure(settings, monkeypatch):
    def from_environment(**variables):
        for name, value in {"CLIENT_ID": "c", "SECRET": "s", **variables}.items():
            monkeypatch.setenv(f"TARIFFWEB_OIDC_{name}", value)
        given = fresh_settings()
        for name in ("SOCIALACCOUNT_PROVIDERS", "OIDC_TRUST_EMAIL"):
            setattr(settings, name, given[name])

    return from_environment


@pytest.fixture
def provider():
    User.objects.create_user("desk", EMAIL).groups.add(Group.objects.get(name="CSR"))

    def answer(request):
        issuer = {"iss": f"{server.url}/pool/", "aud": "c", "exp": time.time() + 600, "sub": "1"}
        pages = {
            "/pool/.well-known/openid-configuration": {
                "issuer": issuer["iss"],
                "authorization_endpoint": said.sign_in_at,
                "token_endpoint": f"{server.url}/token",
                "userinfo_endpoint": f"{server.url}/userinfo",
                "jwks_uri": f"{server.url}/keys",
            },
            "/token": {
                "access_token": "t",
                "id_token": jwt.encode(issuer | said.id_token, "k" * 32),
            },
            "/userinfo": {"sub": "1", **said.userinfo},
            "/empty/.well-known/openid-configuration": {},
        }
        return 200 if request.path in pages else 404, json.dumps(pages.get(request.path)).encode()

    with listening(answer) as server:
        said = SimpleNamespace(
            issuer=f"{server.url}/pool",
            sign_in_at=f"{server.url}/authorize",
            userinfo={"email": EMAIL, "email_verified": True},
            id_token={},
        )
        yield said


def gets_in(client):
    assert "Sign in with single sign-on" in client.get("/auth/login/").text
    state = parse_qs(urlsplit(client.post(START).url).query)["state"]
    client.get(f"{START}callback/", {"code": "c", "state": state})
    assert User.objects.count() == 1
    return client.get("/accounts/").status_code == 200


@pytest.mark.parametrize(
    ("userinfo", "id_token", "trust", "is_admitted"),
    [
        ({"email": "Desk@example.com", "email_verified": True}, {}, "no", True),
        ({"email": "new@example.com", "email_verified": True}, {}, "yes", False),
        ({"email": EMAIL, "email_verified": False}, {}, "yes", False),
        # Cognito
        ({"email": EMAIL, "email_verified": "true"}, {}, "no", True),
        ({"email": EMAIL, "email_verified": "false"}, {}, "no", False),
        # Entra ID
        ({"email": EMAIL}, {}, "no", False),
        ({"email": EMAIL}, {}, "yes", True),
        ({}, {"email": EMAIL}, "yes", True),
        ({"email": EMAIL}, {"email": EMAIL, "xms_edov": False}, "yes", False),
        ({}, {"preferred_username": EMAIL}, "yes", False),
        # The verdict is in the token alone.
        ({"email": EMAIL}, {"email": EMAIL, "email_verified": True}, "no", True),
        ({"email": EMAIL}, {"email": "own@example.com", "email_verified": True}, "no", False),
    ],
)
def test_only_a_known_user_with_an_address_that_is_vouched_for_is_admitted(
    client, provider, configure, userinfo, id_token, trust, is_admitted
):
    provider.userinfo, provider.id_token = userinfo, id_token
    configure(URL=provider.issuer, TRUST_EMAIL=trust)
    assert gets_in(client) == is_admitted


def test_an_issuer_that_anyone_can_join_cannot_be_trusted(configure):
    with pytest.raises(SystemExit, match="your own tenant"):
        configure(URL="https://login.example/common/v2.0", TRUST_EMAIL="yes")


@pytest.mark.parametrize("ending", ["/", "/.well-known/openid-configuration"])
def test_an_issuer_may_be_written_with_its_ending(client, provider, configure, ending):
    configure(URL=provider.issuer + ending)
    assert gets_in(client)


@pytest.mark.parametrize("path", ["/missing", "/empty"])
def test_a_provider_that_is_not_there_is_named_on_the_sign_in_page(
    client, provider, configure, path
):
    configure(URL=provider.issuer.replace("/pool", path))
    for ask in (client.get, client.post):
        assert "TARIFFWEB_OIDC_URL" in ask(START, follow=True).text


def test_only_the_form_that_starts_a_sign_on_may_lead_to_the_providers_other_host(
    client, provider, configure
):
    def form_action(url):
        policy = client.get(url)["Content-Security-Policy"].split(";")
        return next(set(rule.split()[1:]) for rule in policy if "form-action" in rule)

    provider.sign_in_at = "http://localhost:1/oauth2/authorize"
    configure(URL=provider.issuer)
    assert form_action(START) == {"'self'", "http://localhost:1", "https:"}
    assert form_action("/auth/login/") == {"'self'"}


def test_with_no_provider_there_is_no_sign_on(client):
    assert client.get(START).status_code == 404
