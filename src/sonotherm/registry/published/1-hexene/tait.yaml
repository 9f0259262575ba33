# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-hexene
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
  T_K: [303.15, 333.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 503.83, T_scale: -1.0, T_c: 503.83, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [445.384, 1.226253, -0.00068837]
  C: {unit: '1', values: 0.09072}
  b:
    unit: MPa
    values: [-89.566, 81.788, 1.512]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 663.746097098, alpha_p_1_K: 0.00143122320561, kappa_T_1_MPa: 0.00179144615905}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 634.627499594, alpha_p_1_K: 0.00156197299587, kappa_T_1_MPa: 0.00240752225635}
- {T_K: 318.15, p_MPa: 50.050000000000004, density_kg_m3: 697.456054301, alpha_p_1_K: 0.00098477499534, kappa_T_1_MPa: 0.00103885777557}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 736.544286559, alpha_p_1_K: 0.000803352582864, kappa_T_1_MPa: 0.000668722808138}
- {T_K: 333.15, p_MPa: 100.0, density_kg_m3: 719.113231777, alpha_p_1_K: 0.000785410755371, kappa_T_1_MPa: 0.000747171243315}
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
digest: sha256:40f8dc28776ba7f429d39ab77ef2bc954d3970575fdd3281e5f2071a78b64c5d
