from playwright.sync_api import expect

from tests.browser.driving import downloaded, lab_on, open_page, upload


def test_uploaded_tests_are_computed_and_the_results_download(app, page):
    open_page(page, app.url("2c_tank_tests"))
    lab = lab_on(page, "2c-own")
    table = "Run;h (mm);F (N);y0 (cm)\n=A1;13;65;8,1\nB;19;-110;7,3\n"
    upload(lab.locator("input[type=file]"), "mine.csv", table.encode())
    expect(lab).to_contain_text("Row 3 is not computed")
    _, content = downloaded(page, lab.get_by_role("button", name="Download the results"))
    assert "2,'=A1,y-F,0.999" in content.decode("utf-8-sig")
    lab.get_by_role("button", name="Back to the typed table").click()
    expect(lab).to_contain_text("6 of 6 rows")
    assert not page.problems
