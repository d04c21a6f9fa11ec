"""SVG plots of answers. A plot is a function that draws a calculation's request and answer on a figure."""
