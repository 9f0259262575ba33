# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-octene
model: tait
version: published
software: sonotherm 0.1.0
origins: [published]
notes: [Eqs. 7 and 8 with tables 2 and 3. The authors put the error at 100 MPa at 0.05-0.5 %.]
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 373.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 567.09, T_scale: -1.0, T_c: 567.09, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [448.195, 1.11257, -0.00050484]
  C: {unit: '1', values: 0.0893}
  b:
    unit: MPa
    values: [-86.787, 76.175, 2.866]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 706.677388674, alpha_p_1_K: 0.00119725786386, kappa_T_1_MPa: 0.00135632760504}
- {T_K: 373.15, p_MPa: 0.1, density_kg_m3: 644.978418418, alpha_p_1_K: 0.00142136951349, kappa_T_1_MPa: 0.00250151879418}
- {T_K: 338.15, p_MPa: 50.050000000000004, density_kg_m3: 721.656465941, alpha_p_1_K: 0.000886981931454, kappa_T_1_MPa: 0.000961609409418}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 770.171463168, alpha_p_1_K: 0.000719492297218, kappa_T_1_MPa: 0.00058720741257}
- {T_K: 373.15, p_MPa: 100.0, density_kg_m3: 732.247034444, alpha_p_1_K: 0.000698018212943, kappa_T_1_MPa: 0.000747669409538}
statistics: {}
checks: {}
selection: []
sources:
- {source: 'Khasanshin and Poddubskij, on the density of liquid 1-alkenes (in Russian)', origin: published, property: density_kg_m3}
left_out: []
built_on: []
substance: {}
settings: {}
uncertainty: null
digest: sha256:441632c626775ec2e5606735e98a843515b1f4339b616e00f645c7aa5b983b54
