/** Tiny instances. The depot and customers 1 and 2 make a 3-4-5 triangle; customer 3 is √2 from the depot. */

export const SOLOMON = `TINY

VEHICLE
NUMBER     CAPACITY
  3         10

CUSTOMER
CUST NO.  XCOORD.   YCOORD.    DEMAND   READY TIME  DUE DATE   SERVICE   TIME

    0      0      0      0      0    100      0
    1      3      0      4     10     20      2
    2      3      4      5      0     50      2
    3     -1     -1      6      0     50      2
`;

export const LI_LIM = `2\t10\t1
0\t0\t0\t0\t0\t100\t0\t0\t0
1\t3\t0\t-4\t10\t20\t2\t2\t0
2\t3\t4\t4\t0\t50\t1\t0\t1
`;

/** `keys` go on line 5, and `sections` on line 16. */
export function vrplib(keys = '', sections = '') {
  return `NAME : tiny
DIMENSION : 4
CAPACITY : 10
EDGE_WEIGHT_TYPE : EUC_2D
${keys}
NODE_COORD_SECTION
1 0 0
2 3 0
3 3 4
4 -1 -1
DEMAND_SECTION
1 0
2 4
3 5
4 6
${sections}
EOF
`;
}

export function explicit(layout, numbers) {
  return `DIMENSION : 3
CAPACITY : 10
EDGE_WEIGHT_TYPE : EXPLICIT
EDGE_WEIGHT_FORMAT : ${layout}
EDGE_WEIGHT_SECTION
${numbers}
DEMAND_SECTION
1 0
2 4
3 5
`;
}
