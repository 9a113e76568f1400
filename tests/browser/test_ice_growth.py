from playwright.sync_api import expect

from tests.browser.driving import PATIENCE_MS, lab_on, open_page
from tests.weather_files import NO_UNIT, winters_file


def test_uploads_questions_and_refusals(app, page, tmp_path):
    open_page(page, app.url("1b_ice_growth"))
    lab = lab_on(page, "1b-design")

    def upload(files):
        for name, content in files.items():
            (tmp_path / name).write_bytes(content)
        lab.get_by_label("Air temperature files").set_input_files([tmp_path / name for name in files])

    def shows(part, words):
        expect(lab.locator(f".iw-{part}")).to_contain_text(words, timeout=PATIENCE_MS)

    shows("answer", "88 winters at Milwaukee")
    upload({"early.csv": winters_file([2, 3, 4]), "late & <b>.csv": winters_file([5, 6, 9], first=2003)})
    shows("answer", "From 6 winters of your record")
    shows("below", "From late & <b>.csv: Read as UTF-8")
    figures = lab.locator(".iw-answer dl").text_content()

    for files, cause in (({"empty.csv": b""}, "empty.csv"), ({"huge.csv": b"0" * 26_000_000}, "the limit is 25 MB")):
        upload(files)
        shows("alert", cause)
        shows("alert", "Nothing was changed")
        assert lab.locator(".iw-answer dl").text_content() == figures

    upload({"doubt.csv": NO_UNIT})
    shows("answer", "the unit of 'temp' is not stated")
    assert lab.locator(".iw-answer dl").text_content() == figures
    lab.get_by_label("Your answer").select_option(label="°F")
    shows("below", "Unit: °F, as chosen")
    shows("cautions", "kept out of the fit: 2019-20")

    unit = lab.get_by_label("Temperature unit")
    unit.select_option(label="°C")
    shows("below", "Unit: °C, as chosen")
    expect(unit.locator("option:checked")).to_have_text("°C")
    lab.get_by_role("button", name="Back to Milwaukee").click()
    shows("answer", "88 winters at Milwaukee")
    assert not page.problems
