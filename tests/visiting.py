"""Drives the page as a person does: by what can be seen."""

from playwright.sync_api import expect

expect.set_options(timeout=60_000)
_WATCH_LINKS = """() => {
    let blob;
    URL.createObjectURL = (given) => ((blob = given), "blob:");
    window.offered = new Promise((resolve, reject) => {
        setTimeout(() => reject(new Error("No file was offered.")), 120000);
        HTMLAnchorElement.prototype.click = async function () {
            resolve([this.download, [...new Uint8Array(await blob.arrayBuffer())]]);
        };
    });
}"""


class Visit:
    """One tab."""

    def __init__(self, context, address, folder):
        self.context, self.address, self.folder = context, address, folder
        self.page, self.trouble = context.new_page(), []
        self.page.on("pageerror", lambda error: self.trouble.append(error))
        self.page.on("request", self._note_any_other_site)
        self.page.goto(address, timeout=60_000)

    def _note_any_other_site(self, request):
        if not request.url.startswith((self.address, "blob:", "data:")):
            self.trouble.append(request.url)

    def another_tab(self):
        return Visit(self.context, self.address, self.folder)

    def start(self, kind, *standards):
        self.page.locator(f"#start [value={kind}]").check()
        for each in standards:
            self.page.locator(f"#start-standards [value={each}]").check()
        if kind != "schedule":
            self.page.click("#begin")

    def open(self, path):
        with self.page.expect_response(_is_a_check):
            self.page.set_input_files("#open", path)
        self.settle()

    def example(self, name):
        self.page.click("#new")
        self.page.locator(f"[data-example={name}]").evaluate("button => button.click()")
        expect(self.page.locator("#start")).to_be_hidden()
        self.settle()

    def field(self, key):
        return self.page.locator(f'#form [name="{key}"]:visible')

    def beside(self, key):
        return self.field(key).locator("../..")

    def give(self, values):
        for key, text in values.items():
            control = self.field(key)
            is_a_list = control.evaluate("control => control.matches('select')")
            control.select_option(text) if is_a_list else control.fill(text)
        self.settle()

    def press(self, name):
        self.page.get_by_role("button", name=name).first.click(timeout=60_000)

    def settle(self):
        expect(self.page.locator("#results")).to_have_attribute("aria-busy", "false")

    def verdict(self, id):
        return self.page.locator(f'.matrix a[href="#{id}"]')

    def shows(self, selector, text):
        expect(self.page.locator(selector)).to_contain_text(text)

    def drag(self, start, end):
        self.page.mouse.move(*map(round, start))
        self.page.mouse.down()
        self.page.mouse.move(*map(round, end), steps=3)
        self.page.mouse.up()

    def download(self, *buttons):
        if self.context.browser.browser_type.name == "firefox":
            return self._file_offered(buttons)
        with self.page.expect_download(timeout=120_000) as download:
            for each in buttons:
                self.page.locator(each).click()
        path = self.folder / download.value.suggested_filename
        download.value.save_as(path)
        return path

    def _file_offered(self, buttons):
        """Playwright hears of no download from Firefox, so the file is taken from its link."""
        self.page.evaluate(_WATCH_LINKS)
        for each in buttons:
            self.page.locator(each).click()
        name, data = self.page.evaluate("() => window.offered")
        (self.folder / name).write_bytes(bytes(data))
        return self.folder / name


def _is_a_check(response):
    return response.url.endswith("/check")
