"""The download, from a mirror that the test runs on loopback."""

import hashlib
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from alignet_neo4j import Reporter, ServerError
from alignet_neo4j.server.download import ensure_jars
from alignet_neo4j.server.release import Jar

CONTENT = b"not really a jar" * 100
JAR = Jar("made.up", "thing", "1.0", "", len(CONTENT), hashlib.sha256(CONTENT).hexdigest())


@pytest.fixture
def mirror(monkeypatch):
    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            server.asked.append(self.path)
            body = server.answers.pop(0) if server.answers else CONTENT
            self.send_response(200)
            self.send_header("Content-Length", str(len(body)))
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, *arguments):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.asked, server.answers = [], []
        server.url = f"http://127.0.0.1:{server.server_port}"
        for name in ("http_proxy", "all_proxy", "no_proxy"):
            monkeypatch.delenv(name, raising=False)
            monkeypatch.delenv(name.upper(), raising=False)
        monkeypatch.setenv("ALIGNET_MAVEN_MIRROR", server.url)
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield server
        server.shutdown()


def test_a_cut_download_mends_itself(mirror, tmp_path):
    (tmp_path / JAR.filename).write_bytes(CONTENT[:9])
    mirror.answers.append(CONTENT[:99])
    for _ in range(2):
        ensure_jars([JAR], tmp_path, Reporter())
    assert (tmp_path / JAR.filename).read_bytes() == CONTENT
    assert [path for path in mirror.asked if path.endswith(".jar")] == [
        "/made/up/thing/1.0/thing-1.0.jar"
    ] * 2


def test_a_wrong_checksum_is_never_kept(mirror, tmp_path):
    mirror.answers += [b"something else"] * 9
    with pytest.raises(ServerError, match="checksum"):
        ensure_jars([JAR], tmp_path, Reporter())
    assert not (tmp_path / JAR.filename).exists()


def test_a_proxy_is_used(mirror, tmp_path, monkeypatch):
    monkeypatch.setenv("http_proxy", mirror.url)
    ensure_jars([JAR], tmp_path, Reporter())
    assert mirror.asked[0].startswith(f"{mirror.url}/made/up")  # Only a proxy gets the whole URL.


def test_offline_it_says_what_to_do(mirror, tmp_path, monkeypatch):
    monkeypatch.setenv("ALIGNET_MAVEN_MIRROR", mirror.url.replace("//", "//me:secret@"))
    mirror.shutdown()
    mirror.server_close()
    with pytest.raises(ServerError, match=r"HTTPS_PROXY.*MIRROR.*--uri") as refusal:
        ensure_jars([JAR], tmp_path, Reporter())
    assert "secret" not in str(refusal.value)
