# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-tetradecene
model: isobar
version: 1
software: sonotherm 0.1.0
origins: [published, estimated]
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
    values: [718.2802231250124, -47.22024279076543, -1.22165153908243]
  c:
    unit: J/(kg K)
    values: [2428.403255090982, 275.6699646223974, 18.067108137325988, -8.611386197379353]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 764.278814377, cp_J_kgK: 2179.4117848, alpha_p_1_K: 0.000901341215562,
  drho_dT_kg_m3K: -0.688875995578}
- {T_K: 368.15, p_MPa: 0.1, density_kg_m3: 718.280223125, cp_J_kgK: 2428.40325509, alpha_p_1_K: 0.00101139534448,
  drho_dT_kg_m3K: -0.726465273704}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 669.838328795, cp_J_kgK: 2713.52894165, alpha_p_1_K: 0.00114065516854,
  drho_dT_kg_m3K: -0.76405455183}
statistics:
  density_kg_m3: {points: 14, mean_abs_pct: 3.101e-05, bias_pct: 1.136e-11, rms_pct: 3.379e-05, max_abs_pct: 4.909e-05,
    form: 'polynomial, T^2'}
  cp_J_kgK: {points: 14, mean_abs_pct: 0.000104, bias_pct: -7.195e-11, rms_pct: 0.0001192, max_abs_pct: 0.0002153,
    form: 'polynomial, T^3'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 3.642e-05, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 3.569e-05, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 4.483e-05, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 4.44e-05, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 8.274e-05, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 0.0002078, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0001648, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.0001614, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.0002151, role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.0002668, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 0.0006509, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^8', coefficients: 9, prediction_error_pct: 0.001184, role: rejected}
sources:
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 14
  files: [density_isobar.csv]
  digest: sha256:d75959c75042e6ea0f8c82b33fe503669d92b1edc1ceabfb81af7c28b474eb75
  u_pct: 0.15
  u_stated: true
  bias_pct: 1.707e-11
  scatter_pct: 3.379e-05
  discordant: false
- source: Perry's 1-decene scaled to CRC values at 298.15 K, from the chemicals package
  origin: estimated
  property: cp_J_kgK
  points: 14
  files: [cp_isobar.csv]
  digest: sha256:e77b270cb9762579d2d3157108fcf72d17794d87041f3217df7e7de5d5d39a8c
  u_pct: 3.0
  u_stated: true
  bias_pct: -9.008e-13
  scatter_pct: 0.0001192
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
      a: [718.2802120302255, -47.21971425535424, -1.221622707386497, -0.0007687862132214172]
  - equation: isobar
    constants: {T_ref: 368.15, T_scale: 65.0}
    coefficients:
      c: [2428.4028822152472, 275.6701059550475, 18.070437884575608, -8.611591119546654, -0.0034326861002881796]
  covariance_factors:
    density_kg_m3:
    - [-1.0774203417897819, 0.07082966620811544, 0.0018325438412664407, 0.0, 0.0, 0.0, 0.0]
    - [0.0, -0.1748764172388857, 0.0115211125398325, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.00023917568457958567, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, -72.85209787148, -8.270839847709558, -0.5420945884355834, 0.2583359645960646]
    - [0.0, 0.0, 0.0, 0.0, -11.836223124906638, -1.303135075734344, -0.09059098953216685]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.006657917284237129, 0.003072309987279096]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.011837509634902812]
digest: sha256:27050b0555b80876e1b2025591a1f742097763f6a845a7804caacedf9e52d4ce
