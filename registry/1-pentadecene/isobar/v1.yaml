# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-pentadecene
model: isobar
version: 1
software: sonotherm 0.1.0
origins: [published]
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 368.15, T_scale: 65.0}
coefficients:
  a:
    unit: kg/m3
    values: [724.13508533792, -46.27349999001855, -0.9104075923625813]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 769.498177736, alpha_p_1_K: 0.000888744740833, drho_dT_kg_m3K: -0.683887458543}
- {T_K: 368.15, p_MPa: 0.1, density_kg_m3: 724.135085338, alpha_p_1_K: 0.000983103863161, drho_dT_kg_m3K: -0.711899999846}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 676.951177756, alpha_p_1_K: 0.00109300724404, drho_dT_kg_m3K: -0.73991254115}
statistics:
  density_kg_m3: {points: 14, mean_abs_pct: 2.825e-05, bias_pct: -4.489e-12, rms_pct: 3.093e-05, max_abs_pct: 5.422e-05,
    form: 'polynomial, T^2'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 3.871e-05, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 3.842e-05, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 4.749e-05, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 4.444e-05, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.0001099, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^8', coefficients: 9, prediction_error_pct: 0.0002771, role: rejected}
sources:
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:a7f2106a0b3b6e5848f3b7e1fc9ff433e817dec0ce34a1b1297798072365bdf8
  u_pct: 0.2
  u_stated: true
  bias_pct: 2.925e-13
  scatter_pct: 3.093e-05
  discordant: false
left_out: []
built_on: []
substance: {}
settings:
  isobar: {pressure_MPa: null, density_degree: null, cp_degree: null}
  outliers: {enabled: true}
  uncertainty: {drift: 0.25}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals:
  - equation: isobar
    constants: {T_ref: 368.15, T_scale: 65.0}
    coefficients:
      a: [724.1350847663006, -46.27347196686214, -0.9104061069816218, -4.0764661901544165e-05]
  covariance_factors:
    density_kg_m3:
    - [-1.4482701751600338, 0.092546326170635, 0.0018208713343487249]
    - [0.0, -0.23514079902279936, 0.015049675025815721]
    - [0.0, 0.0, 0.0002208422442526873]
digest: sha256:441a45b6f91a0abeaf908aebd927897521239b04811c3d3f42bb4f789c79b995
