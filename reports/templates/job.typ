{# The front pages of a job. `pages` has the page on which each sheet starts. #}
{% include "sheet_style.typ" %}
#set page(footer: context small[#h(1fr) Page #counter(page).display("1")])
{% with report = job.sheets[0].report %}
{% include "letterhead.typ" %}

#v(50mm)
#small(size: 12pt)[Unreinforced masonry walls: calculations]
#block(text(size: 24pt, weight: "bold", {{ job.title }}))
#v(8mm)
#grid(columns: (30mm, 1fr), gutter: 8pt, {% for label, text in report.project %}small({{ label }}), {{ text }}, {% endfor %} small[Basis], {{ report.basis }}, {% for code in job.codes %}small({{ "Standards" if loop.first else "" }}), {{ code }}, {% endfor %})
#v(1fr)
#small({{ report.disclaimer }})
{% endwith %}
#pagebreak()
= Summary, the worst first
#tight(columns: (auto, 2fr, auto, auto, 3fr), table.header[*Sheet*][*Wall*][*Verdict*][*Utilisation*][*Governing check*],
{% for name, error in job.unread %}
  [–], {{ name }}, verdict("error", "fail"), [–], {{ error }},
{% endfor %}
{% for number, sheet in job.worst_first %}
  {{ number }}, {{ sheet.report.name }}, verdict({{ sheet.summary_verdict }}, {{ sheet.report.status }}), {{ sheet.usage }}, [#({{ sheet.governing }}){% if sheet.report.provisos %} \ #small({{ sheet.report.headline.provisos }}){% endif %}{% for each in sheet.unread %} \ #small({{ "Warning: " ~ each }}){% endfor %}],
{% endfor %}
)
{% include "contents.typ" %}
