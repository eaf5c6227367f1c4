{# The pages of a building's pack before its sheets. `pages` has the page on which each starts. #}
{% include "sheet_style.typ" %}
{% from "blocks.typ" import block, members, signatures %}
{% set report = job.sheets[0].report %}
#set page(
  header: context if here().page() > 1 { small(grid(columns: (1fr, auto), column-gutter: 10pt, {{ pack.running_title | truncate(150) }}, verdict({{ pack.verdict }}, {{ pack.status }}))) },
  footer: context small[#({{ "wallcheck " ~ report.version }}) #h(1fr) Page #counter(page).display("1")],
)
{% include "letterhead.typ" %}

{% if report.logo %}
#align(right, image({{ report.logo | file_name }}, height: 14mm))
{% endif %}
#v(8mm)
#small(size: 12pt)[Unreinforced masonry building: calculations]
#block(text(size: 24pt, weight: "bold", {{ pack.name }}))
#v(4mm)
#grid(columns: (30mm, 1fr), gutter: 8pt, {% for label, text in report.project %}small({{ label }}), {{ text }}, {% endfor %} small[Basis], {{ report.basis }}, {% for code in job.codes %}small({{ "Standards" if loop.first else "" }}), {{ code }}, {% endfor %})
#v(2mm)
#block(width: 100%, fill: tint({{ pack.status }}), inset: 8pt)[#text(size: 13pt, verdict({{ pack.verdict }}, {{ pack.status }})) #h(3pt) #({{ pack.outcome }})]
{{ members(pack.answers) | code }}
{% for note in pack.notes %}
#block(width: 100%, stroke: (left: 1.5pt + soft), inset: (left: 6pt, y: 2pt), {{ note }})
{% endfor %}
{% if pack.provisos %}

#strong({{ pack.provisos_lead }})
{% for each in pack.provisos %}
- #({{ each }})
{% endfor %}
{% endif %}

{% for warning in pack.warnings %}
#block(width: 100%, fill: tint("warning"), inset: 6pt)[*Warning.* #({{ warning }})]
{% endfor %}
#text(fill: amber, {{ pack.reliance }})
#v(1fr)
{{ signatures(job.sheets[0]) | code }}
#small({{ report.disclaimer }})
#pagebreak()
{% for section in pack.sections %}

= #({{ section.title }})
{% for part in section.parts %}
{{ block(part) | code }}
{% endfor %}
{% endfor %}

{% include "contents.typ" %}
