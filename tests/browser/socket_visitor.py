"""A visitor without a browser: it asks for a page and then speaks the widgets' protocol over the kernel's websocket."""

import asyncio
import json
import re
import struct
import time
import uuid

from tornado.httpclient import AsyncHTTPClient, HTTPRequest
from tornado.websocket import websocket_connect


async def fetch(url, **options):
    client = AsyncHTTPClient(max_clients=200)
    return await client.fetch(url, raise_error=False, request_timeout=120, connect_timeout=120, **options)


class SocketVisitor:
    def __init__(self, server, query=""):
        self.server, self.query = server, query
        self.models = {}
        self.heard = []
        self._waiting = {}

    async def arrive(self, name):
        """False if the page was refused."""
        self.reply = await fetch(self.server.url(name) + self.query)
        found = re.search(r'"kernelId": "(.*?)"', self.reply.body.decode())
        if not found:
            return False
        self.kernel_id = found[1]
        self.cookies = dict(line.partition(";")[0].split("=", 1) for line in self.reply.headers.get_list("Set-Cookie"))
        self.headers = {"Cookie": "; ".join(map("=".join, self.cookies.items())), "X-XSRFToken": self.cookies["_xsrf"]}
        address = f"{self.server.address.replace('http', 'ws')}/api/kernels/{self.kernel_id}/channels?session_id=1"
        self.socket = await websocket_connect(
            HTTPRequest(address, headers=self.headers), on_message_callback=self._receive
        )
        control = uuid.uuid4().hex
        opening = {"comm_id": control, "target_name": "jupyter.widget.control", "data": {}}
        await self.request("comm_open", opening, {"version": "1.0.0"})
        await self.request("comm_msg", {"comm_id": control, "data": {"method": "request_states"}})
        for model_id in self.find(role="lab"):
            greeting = {
                "method": "custom",
                "content": {"action": "hello", "units": "SI", "screen": "wide", "batches": True},
            }
            await self.request("comm_msg", {"comm_id": model_id, "data": greeting})
        return True

    def _receive(self, frame):
        if frame is None:
            return
        if isinstance(frame, bytes):
            start, end = struct.unpack("!II", frame[4:12])
            frame = frame[start:end]
        message = json.loads(frame)
        kind, content = message["header"]["msg_type"], message["content"]
        self.heard.append(kind)
        data = content.get("data", {})
        if data.get("method") == "update_states":
            self.models |= {key: model["state"] for key, model in data["states"].items()}
        elif data.get("content", {}).get("do") == "update":
            for update in data["content"]["updates"]:
                self.models[update["model"]].update(update["state"])
        elif kind == "comm_open" or data.get("method") == "update":
            self.models.setdefault(content["comm_id"], {}).update(data.get("state", {}))
        elif content.get("execution_state") == "idle" and message["parent_header"].get("msg_id") in self._waiting:
            self._waiting.pop(message["parent_header"]["msg_id"]).set_result(time.perf_counter())

    def send(self, kind, content, metadata=None):
        header = {
            "msg_id": uuid.uuid4().hex,
            "msg_type": kind,
            "session": self.kernel_id,
            "username": "",
            "version": "5.3",
        }
        message = {"header": header, "parent_header": {}, "metadata": metadata or {}, "content": content}
        self.socket.write_message(json.dumps(message | {"channel": "shell"}))
        return header["msg_id"]

    async def request(self, kind, content, metadata=None):
        """Seconds until the kernel has sent all that follows from the message."""
        began, done = time.perf_counter(), asyncio.get_running_loop().create_future()
        self._waiting[self.send(kind, content, metadata)] = done
        return await asyncio.wait_for(done, 60) - began

    def find(self, **state):
        return [key for key, model in self.models.items() if state.items() <= model.items()]

    def sliders(self):
        return self.find(_model_name="IntSliderModel")

    async def slide(self, slider, position):
        self.models[slider]["value"] = position
        update = {"method": "update", "state": {"value": position}, "buffer_paths": []}
        return await self.request("comm_msg", {"comm_id": slider, "data": update})

    def answers(self):
        return [self.models[key]["value"] for key in self.find(_dom_classes=["iw-answer"])]

    async def leave(self):
        self.socket.close()
        address = f"{self.server.address}/voila/api/shutdown/{self.kernel_id}"
        return (await fetch(address, method="POST", body="", headers=self.headers)).code
