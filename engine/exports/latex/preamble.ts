import { PALETTE } from '../../charts/geometry';

const colours = Object.entries(PALETTE).map(
  ([name, hex]) => `\\definecolor{series${name}}{HTML}{${hex}}`,
);

const CHARTS = String.raw`\usepackage{pgfplots}
\pgfplotsset{compat=1.16, workings/.style={width=34em, height=16em, scale only axis,
  grid=major, grid style={black!10}, axis line style={gray}, scaled ticks=false,
  tick label style={font=\footnotesize}, label style={font=\small}, legend cell align=left,
  legend style={draw=none, font=\footnotesize, at={(0.5,1.02)}, anchor=south, column sep=0.4em}}}
${colours.join('\n')}
% \chart{title}{caption}{picture}
\newcommand{\chart}[3]{\par\medskip\begin{minipage}{\linewidth}\raggedright
  \textbf{#1.} #2\fitted{#3}\end{minipage}\par}`;

const WORKING = String.raw`\newsavebox{\measured}
% A table or a chart, made smaller if it is wider than the page.
\newcommand{\fitted}[1]{\par\sbox{\measured}{\small #1}%
  \ifdim\wd\measured>\linewidth\resizebox{\linewidth}{!}{\usebox{\measured}}%
  \else\usebox{\measured}\fi\par\medskip}
\newcommand{\stacked}[3][b]{\begin{tabular}[#1]{@{}#2@{}}#3\end{tabular}}
% \working[title]{symbol}{\stage{formula} \stage{numbers} \stage{value}}
% A stage stays whole if it fits a line, and otherwise breaks at its operators.
\newcommand{\stage}[1]{\sbox{\measured}{$\displaystyle{}= #1$}%
  \ifdim\wd\measured<\dimexpr\linewidth-\hangindent-2em\relax\usebox{\measured}%
  \else\hfil\penalty-10000 $\displaystyle{}= #1$\fi\penalty0 }
\newcommand{\working}[3][]{\par{\leftskip=1.5em \lineskip=5pt \lineskiplimit=3pt
  \sbox{\measured}{$\displaystyle #2$}%
  \hangindent=\ifdim\wd\measured>8em 2em\else\wd\measured\fi\relax
  \noindent\ifx\relax#1\relax\else\hskip-1.5em #1\fi$\displaystyle #2$\penalty50 #3\par}}`;

/** Only packages in TeX Live's base, recommended and pictures collections. */
export const preamble = (charts: boolean): string =>
  [
    String.raw`\documentclass[10pt]{article}
\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\usepackage{lmodern, textcomp, amsmath, amssymb, booktabs, graphicx}
\usepackage[a4paper, margin=22mm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{5pt plus 1pt}
\raggedbottom`,
    WORKING,
    ...(charts ? [CHARTS] : []),
  ].join('\n');
