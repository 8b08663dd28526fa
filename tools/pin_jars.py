"""Pin the jars of a Neo4j release: python tools/pin_jars.py 5.26.30

Needs Maven, because jgo's resolver picks other versions than Maven for some of the jars.
"""

import hashlib
import re
import subprocess
import sys
import tempfile
from pathlib import Path

BROWSER = "5.24.0"
JARS = Path(__file__).resolve().parents[1] / "alignet_neo4j" / "server" / "jars"
LISTED = re.compile(r"\s*([^:]+):([^:]+):jar:(?:([^:]+):)?([^:]+):(?:compile|runtime):(.+?\.jar)")


def resolve(version: str) -> str:
    roots = [
        ("org.neo4j", "neo4j", version),
        ("org.neo4j.app", "neo4j-server", version),
        ("org.neo4j.client", "neo4j-browser", BROWSER),
    ]
    named = "<groupId>{}</groupId><artifactId>{}</artifactId><version>{}</version>".format
    dependencies = "".join(f"<dependency>{named(*root)}</dependency>" for root in roots)
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "pom.xml").write_text(
            f"<project><modelVersion>4.0.0</modelVersion>{named('pin', 'pin', '1')}"
            f"<dependencies>{dependencies}</dependencies></project>"
        )
        options = ["-DincludeScope=runtime", "-DoutputAbsoluteArtifactFilename", "-DoutputFile=out"]
        subprocess.run(["mvn", "-q", "-B", "dependency:list", *options], cwd=folder, check=True)
        return Path(folder, "out").read_text()


def main(version: str) -> None:
    rows = []
    for found in filter(None, map(LISTED.match, resolve(version).splitlines())):
        group, artifact, classifier, release, path = found.groups("")
        content = Path(path).read_bytes()
        digest = hashlib.sha256(content).hexdigest()
        rows.append(f"{group}\t{artifact}\t{release}\t{classifier}\t{len(content)}\t{digest}\n")
    header = "# group, artifact, version, classifier, bytes, SHA-256. Made by tools/pin_jars.py.\n"
    (JARS / f"{version}.tsv").write_text(header + "".join(sorted(rows)))


if __name__ == "__main__":
    main(sys.argv[1])
