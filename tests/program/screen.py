"""The text that a terminal would show. Only changed cells are sent, so words cannot be sought in the bytes."""

import codecs
import re
import unicodedata

TOKEN = re.compile(
    r"\x1b\[(?P<numbers>[?0-9;:]*)(?P<command>[@-~])"
    r"|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)"  # a message to the terminal, such as a copy
    r"|\x1b[()].|\x1b[^\[\]()]"
    r"|[^\x1b]", re.DOTALL)
LEAVE_THE_TEXT = "mhlct"  # colours and modes


class Screen:
    """Knows what ncurses sends to the terminal types that the tests use, and fails on the rest."""

    def __init__(self, width: int, height: int) -> None:
        self.width, self.height = width, height
        self.rows = [self.blanks(width) for _ in range(height)]
        self.x = self.y = 0
        self.top, self.bottom = 0, height - 1  # the rows that scroll
        self.last_character = " "
        self.decoder = codecs.getincrementaldecoder("utf-8")("replace")
        self.unfinished = ""

    def __str__(self) -> str:
        return "\n".join("".join(row) for row in self.rows)

    @staticmethod
    def blanks(count: int) -> "list[str]":
        return [" "] * count

    def feed(self, data: bytes) -> None:
        text = self.unfinished + self.decoder.decode(data)
        done = 0
        while token := TOKEN.match(text, done):
            if token["command"]:
                self.obey(token["command"], token["numbers"])
            else:
                self.take(token[0])
            done = token.end()
        self.unfinished = text[done:]

    def scroll(self, top: int, count: int) -> None:
        """Moves the rows from `top` to the region's bottom up, or down for a negative count."""
        for _ in range(abs(count)):
            leaving, entering = (top, self.bottom) if count > 0 else (self.bottom, top)
            del self.rows[leaving]
            self.rows.insert(entering, self.blanks(self.width))

    def move(self, x: int, y: int) -> None:
        self.x = min(max(x, 0), self.width - 1)
        self.y = min(max(y, 0), self.height - 1)

    def take(self, token: str) -> None:
        if token == "\n" and self.y == self.bottom:
            self.scroll(self.top, 1)
        elif token == "\x1bM" and self.y == self.top:
            self.scroll(self.top, -1)
        elif token in ("\n", "\x1bM"):
            self.move(self.x, self.y + (1 if token == "\n" else -1))
        elif token == "\r":
            self.x = 0
        elif token == "\b":
            self.move(self.x - 1, self.y)
        elif token == "\t":
            self.move(self.x // 8 * 8 + 8, self.y)
        elif token >= " " and not unicodedata.combining(token):
            if self.x == self.width:
                self.take("\r")
                self.take("\n")
            self.rows[self.y][self.x] = self.last_character = token
            self.x += 1

    def obey(self, command: str, numbers: str) -> None:
        if command in LEAVE_THE_TEXT:
            return
        first, _, second = numbers.partition(";")
        count = int(first or 1)
        x, y, row = self.x, self.y, self.rows[self.y]
        places = {"A": (x, y - count), "B": (x, y + count), "C": (x + count, y), "D": (x - count, y),
                  "G": (count - 1, y), "d": (x, count - 1), "H": (int(second or 1) - 1, count - 1)}
        scrolls = {"S": (self.top, count), "T": (self.top, -count), "M": (y, count), "L": (y, -count)}
        edits = {"X": row[:x] + self.blanks(count) + row[x + count:], "P": row[:x] + row[x + count:],
                 "@": row[:x] + self.blanks(count) + row[x:],
                 "K": self.blanks(x + 1) + row[x + 1:] if first == "1" else row[:x]}
        if command in places:
            self.move(*places[command])
        elif command in scrolls:
            self.scroll(*scrolls[command])
        elif command in edits:
            self.rows[y] = (edits[command] + self.blanks(self.width))[:self.width]
        elif command == "J":
            self.obey("K", "")
            for cleared in range(0 if first == "2" else y + 1, self.height):
                self.rows[cleared] = self.blanks(self.width)
        elif command == "b":
            for _ in range(count):
                self.take(self.last_character)
        elif command == "r":
            self.top, self.bottom = count - 1, int(second or self.height) - 1
            self.move(0, 0)
        else:
            raise ValueError(f"an unknown control sequence: {numbers}{command}")
