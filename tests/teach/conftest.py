import csv

import openpyxl
import pytest


@pytest.fixture
def table(tmp_path):
    """Saves rows as a CSV file, and gives its path as text."""

    def save(name, rows, **how):
        with (tmp_path / name).open("w", encoding=how.pop("encoding", "utf-8"), newline="") as file:
            csv.writer(file, **how).writerows(rows)
        return str(tmp_path / name)

    return save


@pytest.fixture
def book():
    """Reads a workbook as {sheet: rows}, having checked that no cell of it is a formula."""

    def read(path):
        pages = openpyxl.load_workbook(path)
        assert not [cell for page in pages for row in page.iter_rows() for cell in row if cell.data_type == "f"]
        return {page.title: [list(row) for row in page.values] for page in pages}

    return read
