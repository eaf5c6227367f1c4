{# The pieces that a sheet and a building's pack have in common. #}
{% macro figure(scene) %}picture({{ scene | svg }}, {{ scene.caption }}, float({{ scene.width }}), float({{ scene.height }})){% endmacro %}
{% macro plain_table(table) %}
#block(breakable: {{ ("true" if table.rows | length > 16 else "false") | code }})[
#tight(columns: (auto,) + (1fr,) * (int({{ table.headings | length }}) - 1), inset: (left: 3pt, right: 7pt, y: 2.6pt), table.header({% for heading in table.headings %}strong({{ heading }}), {% endfor %}),
  {% for row in table.rows %}{% for cell in row %}{{ cell }}, {% endfor %}{% endfor +%}
)
{% if table.caption | default("") %}#small({{ table.caption }}){% endif +%}
]
{% endmacro %}
{% macro members(table) %}
#tight(columns: (auto,) * (int({{ table.headings | length }}) - 1) + (1fr,), table.header({% for heading in table.headings %}strong({{ heading }}), {% endfor %}),
{% for row in table.rows %}
  {% for cell in row.cells %}{{ cell }}, {% endfor %}[#verdict({{ row.verdict }}, {{ row.status }}) #small({{ row.remark }})],
{% endfor %}
)
{% endmacro %}
{% macro signatures(sheet) %}
#table(columns: (1fr,) * 3, stroke: rule, inset: 4pt, {% for act, who in sheet.signatures %}[#small({{ act }}) #({{ who }}) #v(9pt) #small[Signed #h(1fr) Date #h(12mm)]], {% endfor %})
{% endmacro %}
{% macro block(part) %}

== #({{ part.number }}) #h(4pt) #({{ part.title }}) #h(6pt) #text(weight: "regular", size: 9pt, {{ part.context }})
{% if part.given %}
#tight(columns: (1fr, 44mm{% if part.given[0][2] %}, 44mm{% endif %}),
{% if part.given[0][2] %}
  table.header[][*Inner leaf*][*Outer leaf*],
{% endif %}
{% for row, inner, outer in part.given %}
  [#({{ row.title }}){% if row.symbol %}, #({{ row.symbol | math }}){% endif %}], {{ inner }}, {% if outer %}{{ outer }},{% endif +%}
{% endfor %}
)
{% endif %}
{% if part.lead %}
#block(sticky: true, small({{ part.lead }}))
{% endif %}
{% if part.lines %}
#tight(columns: (22mm, 45mm, 1fr, auto{% if part.has_outer %}, auto{% endif %}), inset: (x: 3pt, y: 3.2pt),
{% if part.has_outer %}
  table.header[][][][*Wall, or* \ *inner leaf*][*Outer leaf*],
{% endif %}
{% for line in part.lines %}
  ..whole([#small(size: 7.5pt, {{ line.clause }}){% if line.standing %} #text(size: 7.5pt, fill: amber, weight: "bold", {{ line.standing }}){% endif %}], {{ line.title }},
  [{% if line.symbol %}#({{ line.symbol | math }}){% endif %}{% for each in line.working %}{% if line.symbol or not loop.first %} = {% endif %}#({{ each | math }}){% endfor %}{% if line.remark %} #h(3pt) #small({{ line.remark }}){% endif %}],
  [#box(strong({{ line.result }})){% if line.per_metre %} \ #small({{ line.per_metre }}){% endif %}], {% if part.has_outer %}box(strong({{ line.outer }})){% endif %}),
{% endfor %}
)
{% endif %}
{% if part.pictures %}
#grid(columns: {{ ("1" if part.pictures[0].width > 700 else "(1fr, 1fr)") | code }}, gutter: 12pt, {% for scene in part.pictures %}{{ figure(scene) | code }}, {% endfor %})
{% endif %}
{% for table in part.tables %}{{ plain_table(table) | code }}{% endfor %}
{% if part.members %}
{{ members(part.members) | code }}{% endif %}
{% if part.status %}
#block(width: 100%, breakable: false, fill: tint({{ part.status }}), inset: 6pt)[#verdict({{ part.title ~ ": " ~ part.verdict ~ "." }}, {{ part.status }}) #({{ part.sentences | join(" ") }})]
{% endif %}
{% endmacro %}
