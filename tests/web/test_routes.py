import io
import socket
import tomllib

import pytest
from support import EXAMPLES, PANEL

import compliance
from compliance.inputs.writing import to_toml
from reports.web import typed
from reports.web.app import LARGEST_REQUEST, create_app

VALUES = typed.from_document(tomllib.loads(PANEL.read_text()))


@pytest.fixture
def client():
    return create_app().test_client()


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_what_is_opened_and_saved_is_the_same_wall(client, example):
    with example.open("rb") as file:
        values = client.post("/open", data={"file": file}).json["values"]
    saved = client.post("/save", json={"values": values}).text
    assert compliance.read_wall(tomllib.loads(saved)) == compliance.read_wall(example)


def test_saving_loses_no_key_and_no_character():
    document = {
        "name": 'a "b" \\ \n 墙 😀',
        "project": {"number": "007", "logo": "x.png"},
        "odd one": {"k": "1"},
    }
    saved = tomllib.loads(to_toml(typed.from_document(document)))
    assert saved == {
        "format": 1,
        "name": document["name"],
        "project": document["project"],
        "odd_one": {"k": "1"},
    }


def test_the_form_has_every_standards_options(client):
    page = client.get("/").text
    assert all(f'name="{key}"' in page for key in ("geometry.length", "ec6.gamma_m", "research.kb"))


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "example.com"},
        {"Origin": "http://example.com"},
        {"Origin": "http://localhost:1"},
        {"Origin": "null"},
    ],
)
def test_other_sites_are_refused(client, headers):
    assert client.post("/check", json={"values": VALUES}).status_code == 200
    assert client.post("/check", json={"values": VALUES}, headers=headers).status_code == 403


def test_requests_are_limited_and_checked(client):
    assert client.post("/check", json={"values": {"name": "x" * 300_000}}).status_code == 413
    huge = {"data": b"x" * (LARGEST_REQUEST + 1), "content_type": "multipart/form-data; boundary=b"}
    assert client.post("/schedule/table", **huge).status_code == 413
    assert client.post("/check", json={"values": {"name": 1}}).status_code == 400


def test_no_path_that_a_request_names_is_read(client, tmp_path):
    (annex := tmp_path / "annex.toml").write_text(
        'title = "T"\nsource = "S"\n[options]\ngamma_m = 1.1'
    )
    (logo := tmp_path / "logo.png").write_bytes(b"\x89PNG\r\n\x1a\n")
    answer = client.post("/check", json={"values": VALUES | {"ec6.annex": str(annex)}})
    assert "no file is read" in answer.json["problems"][0][1]
    assert (
        "base64"
        not in client.post(
            "/report/html", json={"values": VALUES | {"project.logo": str(logo)}}
        ).text
    )
    schedule = io.BytesIO(f"file,ec6.annex\n{PANEL},\n,{annex}\n".encode())
    table = client.post("/schedule/table", data={"file": (schedule, "s.csv")}).json["html"]
    assert table.count("no file is read") == 2


def test_a_port_in_use_is_named(wallcheck):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        done = wallcheck("serve", "--port", taken.getsockname()[1])
    assert done.code == 2
    assert "already in use; choose another with --port" in done.err
