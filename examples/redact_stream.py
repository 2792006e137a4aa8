"""Take the secrets out of an answer while it streams in: python redact_stream.py

The text arrives in pieces that cut through keys and characters alike. Each piece is passed on at
once, except for an end that could still turn out to be a secret.
"""

import asyncio
import codecs
from collections.abc import AsyncIterator

import regexkit

RULES = {
    "key": r"\bsk-[A-Za-z0-9]{8,}",
    "password": r"(?i)(?<=password: )\S+",
    "private key": r"(?s)-----BEGIN KEY-----.*?(?:-----END KEY-----|\Z)",
}
SECRETS = regexkit.PatternSet(RULES.values())
LABELS = {rule: f"[{name}]" for name, rule in RULES.items()}

ANSWER = """Voilà: use sk-4f9A0c77b2e1 for the café's API.
Password: hunter2
-----BEGIN KEY-----
bm90IGEgcmVhbCBrZXk=
-----END KEY-----
Ask-me-anything is no key.
"""


async def redacted(reader: asyncio.StreamReader) -> AsyncIterator[str]:
    decoder = codecs.getincrementaldecoder("utf-8")()
    replacer = regexkit.Replacer(SECRETS, lambda match: LABELS[match.re.pattern], max_held=100_000)
    while data := await reader.read(65536):
        yield replacer.feed(decoder.decode(data))
    yield replacer.feed(decoder.decode(b"", final=True)) + replacer.close()


async def trickle(data: bytes, reader: asyncio.StreamReader) -> None:
    """Stands in for a socket or a subprocess."""
    for start in range(0, len(data), 5):
        reader.feed_data(data[start : start + 5])
        await asyncio.sleep(0.002)
    reader.feed_eof()


async def main() -> None:
    reader = asyncio.StreamReader()
    async with asyncio.TaskGroup() as tasks:
        tasks.create_task(trickle(ANSWER.encode(), reader))
        async for text in redacted(reader):
            print(text, end="", flush=True)


if __name__ == "__main__":
    asyncio.run(main())
