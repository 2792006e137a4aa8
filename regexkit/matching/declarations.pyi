"""What type checkers see: the types of `re`, and what regexkit adds to them."""

import re
from collections.abc import Callable, Iterator
from re import Match
from typing import Any, AnyStr, TypeAlias, overload

from _typeshed import ReadableBuffer as Buffer

_Str: TypeAlias = str | re.Pattern[str]
_Bytes: TypeAlias = bytes | re.Pattern[bytes]
_StrReplacement: TypeAlias = str | Callable[[Match[str]], str]
_BytesReplacement: TypeAlias = Buffer | Callable[[Match[bytes]], Buffer]
_Seconds: TypeAlias = float | None

# Each overload stays on two or three lines, so that they can be compared at a glance.
# fmt: off
class Pattern(re.Pattern[AnyStr]):  # type: ignore[misc]
    @property
    def is_linear(self) -> bool: ...
    @overload
    def match(self: re.Pattern[str], string: str, pos: int = 0, endpos: int = ...,
              *, timeout: _Seconds = None) -> Match[str] | None: ...
    @overload
    def match(self: re.Pattern[bytes], string: Buffer, pos: int = 0, endpos: int = ...,
              *, timeout: _Seconds = None) -> Match[bytes] | None: ...
    @overload
    def match(self, string: AnyStr, pos: int = 0, endpos: int = ...,
              *, timeout: _Seconds = None) -> Match[AnyStr] | None: ...
    @overload
    def fullmatch(self: re.Pattern[str], string: str, pos: int = 0, endpos: int = ...,
                  *, timeout: _Seconds = None) -> Match[str] | None: ...
    @overload
    def fullmatch(self: re.Pattern[bytes], string: Buffer, pos: int = 0, endpos: int = ...,
                  *, timeout: _Seconds = None) -> Match[bytes] | None: ...
    @overload
    def fullmatch(self, string: AnyStr, pos: int = 0, endpos: int = ...,
                  *, timeout: _Seconds = None) -> Match[AnyStr] | None: ...
    @overload
    def search(self: re.Pattern[str], string: str, pos: int = 0, endpos: int = ...,
               *, timeout: _Seconds = None) -> Match[str] | None: ...
    @overload
    def search(self: re.Pattern[bytes], string: Buffer, pos: int = 0, endpos: int = ...,
               *, timeout: _Seconds = None) -> Match[bytes] | None: ...
    @overload
    def search(self, string: AnyStr, pos: int = 0, endpos: int = ...,
               *, timeout: _Seconds = None) -> Match[AnyStr] | None: ...
    @overload
    def findall(self: re.Pattern[str], string: str, pos: int = 0, endpos: int = ...,
                *, timeout: _Seconds = None) -> list[Any]: ...
    @overload
    def findall(self: re.Pattern[bytes], string: Buffer, pos: int = 0, endpos: int = ...,
                *, timeout: _Seconds = None) -> list[Any]: ...
    @overload
    def findall(self, string: AnyStr, pos: int = 0, endpos: int = ...,
                *, timeout: _Seconds = None) -> list[Any]: ...
    @overload
    def finditer(self: re.Pattern[str], string: str, pos: int = 0, endpos: int = ...,
                 *, timeout: _Seconds = None) -> Iterator[Match[str]]: ...
    @overload
    def finditer(self: re.Pattern[bytes], string: Buffer, pos: int = 0, endpos: int = ...,
                 *, timeout: _Seconds = None) -> Iterator[Match[bytes]]: ...
    @overload
    def finditer(self, string: AnyStr, pos: int = 0, endpos: int = ...,
                 *, timeout: _Seconds = None) -> Iterator[Match[AnyStr]]: ...
    @overload
    def split(self: re.Pattern[str], string: str, maxsplit: int = 0,
              *, timeout: _Seconds = None) -> list[str | Any]: ...
    @overload
    def split(self: re.Pattern[bytes], string: Buffer, maxsplit: int = 0,
              *, timeout: _Seconds = None) -> list[bytes | Any]: ...
    @overload
    def split(self, string: AnyStr, maxsplit: int = 0,
              *, timeout: _Seconds = None) -> list[AnyStr | Any]: ...
    @overload
    def sub(self: re.Pattern[str], repl: _StrReplacement, string: str, count: int = 0,
            *, timeout: _Seconds = None) -> str: ...
    @overload
    def sub(self: re.Pattern[bytes], repl: _BytesReplacement, string: Buffer, count: int = 0,
            *, timeout: _Seconds = None) -> bytes: ...
    @overload
    def sub(self, repl: AnyStr | Callable[[Match[AnyStr]], AnyStr], string: AnyStr,
            count: int = 0, *, timeout: _Seconds = None) -> AnyStr: ...
    @overload
    def subn(self: re.Pattern[str], repl: _StrReplacement, string: str, count: int = 0,
             *, timeout: _Seconds = None) -> tuple[str, int]: ...
    @overload
    def subn(self: re.Pattern[bytes], repl: _BytesReplacement, string: Buffer, count: int = 0,
             *, timeout: _Seconds = None) -> tuple[bytes, int]: ...
    @overload
    def subn(self, repl: AnyStr | Callable[[Match[AnyStr]], AnyStr], string: AnyStr,
             count: int = 0, *, timeout: _Seconds = None) -> tuple[AnyStr, int]: ...
    prefixmatch = match

def compile(pattern: AnyStr | re.Pattern[AnyStr], flags: int = 0) -> Pattern[AnyStr]: ...
@overload
def match(pattern: _Str, string: str, flags: int = 0,
          *, timeout: _Seconds = None) -> Match[str] | None: ...
@overload
def match(pattern: _Bytes, string: Buffer, flags: int = 0,
          *, timeout: _Seconds = None) -> Match[bytes] | None: ...
@overload
def fullmatch(pattern: _Str, string: str, flags: int = 0,
              *, timeout: _Seconds = None) -> Match[str] | None: ...
@overload
def fullmatch(pattern: _Bytes, string: Buffer, flags: int = 0,
              *, timeout: _Seconds = None) -> Match[bytes] | None: ...
@overload
def search(pattern: _Str, string: str, flags: int = 0,
           *, timeout: _Seconds = None) -> Match[str] | None: ...
@overload
def search(pattern: _Bytes, string: Buffer, flags: int = 0,
           *, timeout: _Seconds = None) -> Match[bytes] | None: ...
@overload
def findall(pattern: _Str, string: str, flags: int = 0,
            *, timeout: _Seconds = None) -> list[Any]: ...
@overload
def findall(pattern: _Bytes, string: Buffer, flags: int = 0,
            *, timeout: _Seconds = None) -> list[Any]: ...
@overload
def finditer(pattern: _Str, string: str, flags: int = 0,
             *, timeout: _Seconds = None) -> Iterator[Match[str]]: ...
@overload
def finditer(pattern: _Bytes, string: Buffer, flags: int = 0,
             *, timeout: _Seconds = None) -> Iterator[Match[bytes]]: ...
@overload
def split(pattern: _Str, string: str, maxsplit: int = 0, flags: int = 0,
          *, timeout: _Seconds = None) -> list[str | Any]: ...
@overload
def split(pattern: _Bytes, string: Buffer, maxsplit: int = 0, flags: int = 0,
          *, timeout: _Seconds = None) -> list[bytes | Any]: ...
@overload
def sub(pattern: _Str, repl: _StrReplacement, string: str, count: int = 0, flags: int = 0,
        *, timeout: _Seconds = None) -> str: ...
@overload
def sub(pattern: _Bytes, repl: _BytesReplacement, string: Buffer, count: int = 0, flags: int = 0,
        *, timeout: _Seconds = None) -> bytes: ...
@overload
def subn(pattern: _Str, repl: _StrReplacement, string: str, count: int = 0, flags: int = 0,
         *, timeout: _Seconds = None) -> tuple[str, int]: ...
@overload
def subn(pattern: _Bytes, repl: _BytesReplacement, string: Buffer, count: int = 0, flags: int = 0,
         *, timeout: _Seconds = None) -> tuple[bytes, int]: ...

prefixmatch = match
