# The closed form of each part of the classic problems. `where` names their pieces.
cantilever-with-stiffened-root-half:
  a: "P^2*L^3*(7 + k)/(48*k*EI)"
  b: "P*L^3*(7 + k)/(24*k*EI)"
rectangular-wall-truss:
  a: "5*P/4"
  b: "-3*P/4"
  c: "27*P^2*L/(16*E*A)"
  d: "27*P*L/(8*E*A)"
cantilever-with-two-point-loads:
  a: "(P1*a^2 + P2*(a + b)^2)/(2*E*I)"
  b: "(P1*a^2*(2*a + 3*b)/6 + P2*(a + b)^3/3)/(E*I)"
five-bar-bracket-truss:
  a: "P*L*sqrt(b^2 + h^2)/(2*h*b)"
  b: "-P*(2*b - L)*sqrt(b^2 + h^2)/(2*h*b)"
  c: "P*((b^2 + h^2)^1.5/(2*h^2) + h*(2*b - L)/(2*b))/(E*A)"
  d: "P*((L - b)*(b^2 + h^2)^1.5/(2*h*b^2) - h^2*(2*b - L)/(2*b^2))/(E*A)"
u-shaped-cantilever-frame:
  a: "5*P*L^3/(3*EI)"
  b: "2*P*L^2/EI"
cantilever-with-folded-back-arm:
  a: "P*L^3/(6*EI)"
  b: "sqrt(3)*P*L^3/(12*EI)"
beam-with-strut-and-pulley-cable:
  where:
    l1: "sqrt(a^2 + h^2)"
    l2: "sqrt(b^2 + h^2)"
    m1: "a*h/l1"
    m2: "b*h/l2"
    M0: "w*a*b^2/(2*(a + b))"
    T: "(m1*M0*a + m2*b*(M0 + w*b^2/8))/(3*EIb)/((l1 + l2)/EA + (m1^2*a + m2^2*b)/(3*EIb) + (m2 - m1)^2*h/(3*EIs))"
  a: "T"
  b: "M0 - m2*T"
  c: "abs(m2 - m1)*T"
cantilever-frame-with-outrigger-truss:
  where:
    l: "sqrt(a^2 + d^2)"
    n: "a/(a + d)"
    m: "a*d/(a + d)"
    X: "(m*w*a*((a + c)^2/4 + a^2/8 + a*c/3 + c^2/4)/(Ef*If) - n*w*(a + c)*a/(Ef*Af))/(2*m^2*a/(3*Ef*If) + 2*n^2*a/(Ef*Af) + (2*d + 2*l^3/(a + d)^2 + 2*sqrt(2)*n^2*d)/(Et*At))"
  a: "X"
  b: "X*l/(a + d)"
  c: "-w*(a + c) - n*X"
  d: "m*X - w*(a + c)^2/2"
truss-braced-span-allowable-load:
  where:
    X: "w*(5*L^4/(384*I))/(L^3/(48*I) + (1 + sqrt(2))*L/(2*At))"
    M: "(w*L - X)^2/(8*w)"
    Mb: "w*L^2/8 - X*L/4"
  a: "X"
  b: "M"
  c: "w*sigma_a*At/X"
  d: "2*w*sigma_b*I/(d*max(M, abs(Mb)))"
  e: "min(w*sigma_a*At/X, 2*w*sigma_b*I/(d*max(M, abs(Mb))))"
tied-column-with-quarter-circle-arm:
  where:
    T: "P*R*a/(2*sqrt(2)*EI)/(sqrt(2)/EA + a^2/(6*EI))"
  a: "T"
  b: "P*R - T*a/sqrt(2)"
  c: "((R + c)*(P*R*(a + b) - T*a^2/(2*sqrt(2))) + P*R^2*(c + pi*R/4))/EI"
inverted-king-post-truss:
  a: "-P*L/(2*E*A)"
  b: "P*L/(E*A)"
  c: "(1/2 + sqrt(2))*P*L/(E*A)"
  d: "0"
heated-truss:
  a: "-2*L*alpha*dT/(3 + 4*sqrt(2))"
  b: "4*L*alpha*dT/(3 + 4*sqrt(2))"
  c: "2*L*alpha*dT/(3 + 4*sqrt(2))"
  d: "4*L*alpha*dT/(3 + 4*sqrt(2))"
  e: "-4*sqrt(2)*E*A*alpha*dT/(3 + 4*sqrt(2))"
determinate-panel-with-heated-diagonal:
  a: "0"
  b: "-2*L*alpha*dT"
  c: "0"
stepped-cantilever:
  a: "P*L^2*(k + 8)/(18*k*EI)"
shaft-with-two-opposed-torques:
  a: "T2 - T1"
  b: "T2 - T1"
  c: "T2"
  d: "2*max(abs(T2 - T1), abs(T2))/(pi*R^3)"
cantilever-with-opposed-uniform-loads:
  a: "w*L/2"
  b: "0"
  c: "w*L^2/8"
  d: "7*w*L^2/32"
  e: "w*L^2/4"
stepped-simply-supported-beam:
  a: "2*P/3"
  b: "2*P*L/9"
  c: "4*(k + 2)*P*L^3/(729*k*EI)"
propped-beam:
  a: "3*w*L/16"
  b: "w*L^2/32"
  c: "9*w*L^2/512"
  d: "3*L/16"
  e: "3*L/8"
triangular-bar-torsion-warping:
  a: "15*sqrt(3)*T/(G*a^4)"
  b: "15*sqrt(3)*T/(2*a^3)"
  c: "15*sqrt(3)*T*(y^3-3*x^2*y)/(2*G*a^5)"
thin-open-section-torsion:
  a: "(2*a+b)*t^3/3"
  b: "3*T/(G*(2*a+b)*t^3)"
  c: "3*T/((2*a+b)*t^2)"
simple-beam-two-point-loads:
  a: "7*W/4"
  b: "5*W/4"
simple-beam-point-and-uniform-load:
  a: "(3*W+2*w*L)/4"
  b: "(W+2*w*L)/4"
cantilever-two-point-loads:
  a: "5*W*L/2"
  b: "3*W"
simple-beam-moment-by-virtual-hinge:
  a: "3*w*L^2/32"
cantilever-truss-tip-panel-forces:
  a: "P"
  b: "sqrt(2)*P"
  c: "-P"
simple-beam-uniform-load-deflections:
  a: "19*w*L^4/(2048*EI)"
  b: "5*w*L^4/(384*EI)"
wall-truss-equal-flexibility-bars:
  a: "91*P*f/9"
  b: "8*P*f/3"
  c: "sqrt(8857)*P*f/9"
  d: "atan(24/91)"
triangular-plate-on-three-wires:
  where:
    c: "sqrt(p^2 + q^2)"
    k: "E*pi*d^2/(4*L)"
  a: "W*q/(p+q+c)"
  b: "W*c/(p+q+c)"
  c: "W*p/(p+q+c)"
  d: "2*W*c^2/(k*(p+q+c)^2)"
space-truss-end-post-rotation:
  a: "-64*P*a/EA"
  b: "190*P*a/(3*EA)"
  c: "382*P/(9*EA)"
simple-beam-stiffened-middle:
  a: "3*P*L^3/(128*EI)"
built-in-beam-stiffened-middle:
  a: "5*P*L/48"
  b: "7*P*L/48"
lamp-post-semicircle:
  where:
    EI: "E*pi*(D^4 - (D - 2*t)^4)/64"
  a: "pi*(D^4-(D-2*t)^4)/64"
  b: "14*W*R^3/EI"
simple-beam-half-parabolic-load-ritz:
  a: "2*(pi^2+4)*w0*L^4/(pi^7*EI)"
  b: "-w0*L^4/(16*pi^5*EI)"
  c: "211*w0*L^4/(23040*EI)"
simple-beam-parabolic-load-sine-series:
  a: "32*w0*L^4/(pi^7*EI)"
  b: "32*w0*L^4/(3^7*pi^7*EI)"
  c: "61*w0*L^4/(5760*EI)"
five-bar-truss-heated-to-relieve-stress:
  a: "-2197*E*alpha*dT/29532"
  b: "29532*sigma/(2197*E*alpha)"
braced-panel-with-slack-diagonal:
  where:
    d: "sqrt(b^2 + h^2)"
    P0: "gap*E*A*b*d/(d^3 + h^3)"
    R: "-(P - P0)*d*(d^3 + h^3)/(2*b*(b^3 + h^3 + d^3))"
  a: "gap*E*A*b*d/(d^3+h^3)"
  b: "R"
  c: "R + P*d/b"
  d: "-R*h/d - P*h/b"
  e: "-R*b/d"
pinned-portal-triangular-side-load:
  a: "29*w*h/90"
  b: "7*w*h^2/45"
  c: "-8*w*h^2/45"
  d: "(29/45)^1.5*w*h^2/3"
skew-bracket-tube-and-beam:
  a: "25*(196*g+45)/(5812*g+1989)"
  b: "100*(142*g+45)*P*a/(5812*g+1989)"
  c: "abs(3240*g*P*a/(5812*g+1989))"
seven-bar-truss-nonlinear-bars:
  where:
    al: "P/(A*sigma0)"
    c: "2.6 + 1.6/sqrt(3)"
    u: "(0.4/al^2 + sqrt((0.4/al^2)^2 + (c/(3*al^2))^3))^(1/3)"
  a: "-0.8*P/(2.6+1.6/sqrt(3))"
  b: "P*(c/(3*al^2*u) - u)"
simple-beam-resting-on-built-in-beam:
  a: "W*(7*L1^3/486)/(4*L1^3/243 + L2^3/192)"
  b: "W*(7*L1^3/486)/(4*L1^3/243 + L2^3/192)*L2^3/(192*E*I)"
beam-and-truss-cantilever:
  a: "-28*w*a"
  b: "-30*w*a"
  c: "48*w*a^2"
  d: "30232*w*a^2/(3*A*E)"
two-hinged-ring-unequal-stiffness:
  where:
    I1: "pi/2 + 3*sqrt(3)/8"
    I2: "pi/4 - 3*sqrt(3)/8"
  a: "F*I2/(I2 + k*I1)"
  b: "1.5*r*F*I2/(I2 + k*I1)"
  c: "0.5*r*F*k*I1/(I2 + k*I1)"
  d: "3*ratio*I2/I1"
ring-full-of-liquid-hung-from-top:
  a: "5*P/(4*pi)"
  b: "P*r/(4*pi)"
  c: "P*r*(1/(2*pi) - 1/4)"
  d: "3*P*r/(4*pi)"
d-frame-internal-pressure:
  a: "p*a^2*(pi/(3*(pi^2+pi-8)) - 1/2)"
  b: "p*a^2*pi/(3*(pi^2+pi-8))"
  c: "p*a^2*(pi-4)/(3*(pi^2+pi-8))"
  d: "a*sqrt(1 - 2*pi/(3*(pi^2+pi-8)))"
  e: "asin(pi/4)"
two-cell-frame-shear-flow:
  a: "P/(4*a)"
  b: "43*P/160"
  c: "11*P/16"
  d: "173*P/160"
  e: "173*P*a/160"
ring-with-floor-beam-under-couple:
  a: "6*((3*pi+4)*sqrt(2) - 6*pi - 4)/(12 + 12*pi - 8*sqrt(2)*pi - 9*pi^2)*T/r"
  b: "T/(2*pi*r) - (1/4 - 1/(2*pi))*part(a)"
  c: "part(a) + part(b) + T/(pi*r)"
  d: "part(a)*r/sqrt(2)"
  e: "3*T/8 - (part(b)*r + T/(2*pi))/sqrt(2)"
propped-hook-bending-shear-axial:
  a: "200*F/(400/3 + 8*(1+nu))"
  b: "F*r/(E*A)*(pi*(401 + 8*(1+nu))/4 + 401 - 200^2/(400/3 + 8*(1+nu)))"
two-cantilevers-linked-by-spring:
  a: "d2"
  b: "W*d2/d3"
  c: "d2*(d1-d2)/(d3-d1)"
overhanging-beam-reciprocal-deflection:
  a: "P*L^2/(16*EI)"
  b: "P*L^2*c/(16*EI)"
  c: "P*L^2*d/(16*EI)"
  d: "Q*L^2*(c+d)/(16*EI)"
horseshoe-arch-temperature-gradient:
  a: "8*(2*pi+3*sqrt(3))/(3*(4*pi+3*sqrt(3)))*E*I*alpha*T/(r*d)"
  b: "4*(2*pi+3*sqrt(3))/(4*pi+3*sqrt(3))*E*I*alpha*T/d"
  c: "2*(2*pi+3*sqrt(3))/(4*pi+3*sqrt(3))*E*alpha*T"
semicircular-arch-heated-crown:
  a: "4*sqrt(2)*EI*alpha*T0/(3*pi*r*h)"
  b: "4*sqrt(2)*EI*alpha*T0/(3*pi*h)"
  c: "4*EI*alpha*T0/(3*pi*h)"
