"""A relay on loopback between the product and its server, which can strike at any commit."""

import socket
import threading
from contextlib import suppress

BEGIN, COMMIT, READ_ONLY = b"\xb1\x11", b"\x00\x02\xb0\x12\x00\x00", b"\x84mode\x81r"


class Proxy:
    """Each commit of a write gives two points: before the server gets it, and after."""

    def __init__(self, uri, point=None, strike=None):
        self.points = 0
        self._point, self._strike = point, strike
        self._server = ("127.0.0.1", int(uri.rpartition(":")[2]))
        self._listener = socket.create_server(("127.0.0.1", 0))
        self._open = []
        self.uri = f"bolt://127.0.0.1:{self._listener.getsockname()[1]}"
        threading.Thread(target=self._accept, daemon=True).start()

    def __enter__(self):
        return self

    def __exit__(self, *error):
        self._open.append(self._listener)
        self.cut()
        for end in self._open:
            end.close()

    def cut(self):
        for end in list(self._open):
            with suppress(OSError):
                end.shutdown(socket.SHUT_RDWR)

    def _accept(self):
        with suppress(OSError):
            while True:
                client = self._listener.accept()[0]
                self._open.append(client)
                try:
                    server = socket.create_connection(self._server)
                except OSError:
                    client.close()
                    continue
                self._open.append(server)
                state = {"writing": False, "committing": False}
                for ends, look in (((client, server), self._asked), ((server, client), self._told)):
                    ends[0].setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                    threading.Thread(
                        target=self._relay, args=(*ends, look, state), daemon=True
                    ).start()

    def _relay(self, source, target, look, state):
        with suppress(OSError):
            while data := source.recv(1 << 20):
                look(data, state)
                target.sendall(data)
        with suppress(OSError):
            target.shutdown(socket.SHUT_RDWR)

    def _asked(self, data, state):
        if data[2:4] == BEGIN:
            state["writing"] = READ_ONLY not in data
        if (data == COMMIT and state["writing"]) or b"IN TRANSACTIONS" in data:
            self._reach()
            state["committing"] = True

    def _told(self, data, state):
        if state["committing"]:
            state["committing"] = False
            self._reach()

    def _reach(self):
        self.points += 1
        if self.points == self._point:
            self._strike()
            self.cut()
            raise OSError
