package spantruss.report.html;

import java.util.Locale;

/** How a page looks, on a screen of any width and on paper. Its marks differ in lightness, so that grey print keeps them apart. */
final class Style {
    static final String CONFIRMED = "#17456e";
    static final String TOGETHER = "#8a929c";

    /** It must do without commas, double quotes and backslashes; see {@link OneLine}. */
    static final String SHEET =
            """
            *{box-sizing:border-box}
            html{-webkit-text-size-adjust:100%;-webkit-print-color-adjust:exact;print-color-adjust:exact}
            body{margin:0;background:#fff;color:#1c2128;font:16px/1.45 sans-serif}
            main{max-width:900px;margin:auto;padding:32px 28px 48px;overflow-wrap:break-word}
            h1{font-size:1.7em;line-height:1.2;margin:.15em 0}
            h2{font-size:1.15em;margin:1.8em 0 .2em;break-after:avoid}
            h3{font-size:1em;margin:1.3em 0 .3em;break-after:avoid}
            p{margin:.45em 0}
            ul{margin:.4em 0;padding-left:1.3em}
            li{margin:.25em 0}
            small{font-size:.8em;font-weight:400;color:#57606a}
            pre{margin:.4em 0;padding:.7em;background:#f4f5f7;font-size:.85em;white-space:pre-wrap;overflow-wrap:anywhere}
            svg{display:block;width:100%;overflow:visible}
            .question{margin:0;color:#57606a}
            .note{font-size:.9em;color:#57606a}
            h2+.note{break-after:avoid}
            .alert{margin-top:1.2em;padding:.8em 1.1em;border-left:6px solid CONFIRMED;background:#eef3f9}
            .lead{margin-top:1.2em;padding:.8em 1.1em;border-left:6px solid TOGETHER;background:#f4f5f7}
            .alert h2{margin:0;font-size:.9em;color:#57606a}
            .lead h2{margin:0;font-size:.9em;color:#57606a}
            .headline{margin-top:.15em;font-size:1.15em;line-height:1.35;font-weight:700}
            .small-print{font-size:.9em}
            .small-print h2{font-size:1.28em}
            .all{fill:#d9dde3}
            .confirmed{fill:CONFIRMED}
            .together{fill:TOGETHER}
            .luck{fill:#b85c00;stroke:#fff}
            .legend{font-size:.8em;color:#57606a;break-before:avoid}
            .legend span{display:inline-block;margin-right:1.4em}
            .legend svg{display:inline-block;width:16px;height:12px;margin-right:.4em;vertical-align:-1px}
            .legend .luck{x:6px}
            .scroll{overflow-x:auto;margin:.5em 0}
            table{width:100%;border-collapse:collapse;font-size:.94em;font-variant-numeric:tabular-nums}
            tr{border-bottom:1px solid #e1e4e8;break-inside:avoid}
            th{padding:.3em .5em;text-align:left}
            td{padding:.3em .5em}
            thead th{vertical-align:bottom;font-size:.92em}
            thead small{display:block}
            thead tr:last-child{border-bottom-color:TOGETHER}
            .figure{text-align:right}
            .divider{break-after:avoid}
            .divider th{padding-top:.8em;font-size:.85em;font-weight:400;font-style:italic;color:#57606a}
            .records tbody th{overflow-wrap:anywhere;min-width:5em}
            .records td{white-space:nowrap}
            .records small{display:block;line-height:1.1}
            .records .bar{width:27%}
            .records svg{height:24px}
            .figures:not(.long){break-inside:avoid}
            .figures tbody th{overflow-wrap:anywhere;min-width:4em}
            .figures .figure{text-align:center}
            .figures td{white-space:nowrap}
            .figures .figure[colspan]{border-left:1px solid #e1e4e8}
            .figures .figure:nth-child(even){border-left:1px solid #e1e4e8}
            .timeline{break-inside:avoid}
            .timeline tr{border:0}
            .timeline th{padding:0 .8em 0 .5em;vertical-align:bottom;line-height:1.2}
            .timeline th:not([colspan]){width:1%}
            .timeline th span{display:block;width:max-content;max-width:14em;overflow:hidden;white-space:nowrap;text-overflow:ellipsis}
            .timeline .divider th{padding-top:.8em}
            .timeline td{padding:5px 0 0;vertical-align:bottom}
            .timeline .figure{width:1%;padding-left:.4em;white-space:nowrap}
            .timeline svg{height:32px;border-bottom:1px solid #c4c9d0}
            .timeline.long svg{height:18px}
            table.timeline svg.axis{height:24px;margin-top:-5px;border:0;font-size:12px;fill:#57606a}
            .matrix{width:auto;break-inside:avoid}
            .matrix tr{border:0}
            .matrix td{min-width:3em;border:1px solid #fff;text-align:center}
            .matrix .figure{text-align:center}
            .matrix th span{display:block;max-width:18em;overflow:hidden;white-space:nowrap;text-overflow:ellipsis}
            .snug{font-size:.72em}
            .tiny{font-size:.55em}
            .snug td{min-width:2.2em;padding:.3em .1em}
            .tiny td{min-width:1.8em;padding:.25em .1em}
            .snug thead th{padding:.3em 0}
            .tiny thead th{padding:.3em 0}
            .list{font-size:.88em}
            .list tbody th{font-weight:400;vertical-align:top}
            .list tbody th span{display:block;width:max-content;max-width:14em}
            .list td{vertical-align:top}
            .lines{overflow-wrap:anywhere}
            .lines div:not(:only-child){padding-left:1em;text-indent:-1em}
            .roster td:nth-child(2){min-width:8em}
            .terms{font-size:1em}
            .terms th{width:9.5em;padding-left:0;vertical-align:top}
            .terms td{overflow-wrap:anywhere}
            @media screen and (max-width:640px){
              body{font-size:15px}
              main{padding:18px 14px}
              h1{font-size:1.4em}
              th{padding:.3em}
              td{padding:.3em}
              .records tr{display:grid;grid-template-columns:3fr 4fr 2fr 2fr;align-items:baseline;padding:.25em 0}
              .records tr>*{padding:.1em .3em}
              .records tr>:first-child{grid-area:1/1/2/3}
              .records tr>:last-child{grid-area:1/3/2/5;text-align:right}
              .records tr>:nth-child(2){text-align:left}
              .records tr>:nth-child(3){grid-column:2/4;text-align:left}
              .records tr>:nth-child(5){grid-column:1/5;width:auto}
              .records .divider th:first-child{grid-area:1/1/2/5;padding-top:.7em;text-align:left}
              .records small{display:inline}
              .records svg{height:20px}
              .figures{width:100%}
              .figures td small{display:block}
              .timeline tr{display:grid;grid-template-columns:1fr 4.5em;align-items:end}
              .timeline tr>th:first-child{grid-column:1/3;width:auto;min-width:0;padding:.4em 0 0;font-size:.9em}
              .timeline th span{width:auto;max-width:none}
              .timeline td{padding-top:2px}
              .timeline .figure{width:auto}
              table.timeline svg.axis{margin-top:-.6em;font-size:10px}
              .matrix th span{max-width:8em}
              .matrix:not(.snug):not(.tiny) td{min-width:2.1em}
              .list tbody th span{max-width:7em}
              .roster tr{display:flex;flex-wrap:wrap}
              .roster tr>:nth-child(2){flex:1;min-width:0;overflow-wrap:anywhere}
              .roster .lines{order:1;width:100%;padding-top:0}
              .terms th{width:6.5em}
            }
            @page{margin:15mm 14mm;@bottom-center{content:'Page ' counter(page) ' of ' counter(pages);font:8pt sans-serif;color:#57606a}}
            @media print{
              body{font-size:10pt}
              main{max-width:none;padding:0}
              h2{margin-top:1.3em}
              th{padding:.18em .5em}
              td{padding:.18em .5em}
              .scroll{overflow:visible}
              .timeline.long svg{height:13px}
              .timeline svg{height:22px}
              .list td{overflow-wrap:anywhere}
              .list td.figure{overflow-wrap:normal}
            }""".replace("CONFIRMED", CONFIRMED).replace("TOGETHER", TOGETHER).replaceAll("\n *", "");

    private Style() {}

    static String classOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
