= Contents
{% for sheet in job.sheets %}
#block(spacing: 4pt, grid(columns: (1fr, 12mm), align: (left, right + bottom), [#({{ loop.index ~ ". " ~ sheet.report.name }}) #box(width: 1fr, repeat[ .])], {{ pages[loop.index0] }}))
{% endfor %}
