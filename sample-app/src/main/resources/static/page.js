// Fetches the page again and swaps its text in, which leaves the form as it is being filled.
let latest = 0;
new EventSource('/updates').onmessage = async () => {
  const request = ++latest;
  const response = await fetch(location.href);
  const page = new DOMParser().parseFromString(await response.text(), 'text/html');
  if (request !== latest || !response.ok) {
    return;
  }
  for (const part of document.querySelectorAll('[data-live]')) {
    const html = page.getElementById(part.id).innerHTML;
    if (part.innerHTML !== html) {
      part.innerHTML = html;
    }
  }
};

for (const select of document.querySelectorAll('select')) {
  select.onchange = () => select.form.requestSubmit();
}
