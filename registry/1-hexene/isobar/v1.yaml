# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-hexene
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
  T_K: [303.15, 333.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 318.15, T_scale: 15.0}
coefficients:
  a:
    unit: kg/m3
    values: [649.3419047999466, -14.559428571445824, -0.1553572289654521]
  c:
    unit: J/(kg K)
    values: [2255.2823809341576, 63.9096428552779, 2.347500034280832]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 663.745976142, cp_J_kgK: 2193.72023811, alpha_p_1_K: 0.00143114129257,
  drho_dT_kg_m3K: -0.949914274234}
- {T_K: 318.15, p_MPa: 0.1, density_kg_m3: 649.3419048, cp_J_kgK: 2255.28238093, alpha_p_1_K: 0.00149478812973,
  drho_dT_kg_m3K: -0.97062857143}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 634.627119, cp_J_kgK: 2321.53952382, alpha_p_1_K: 0.00156208715157, drho_dT_kg_m3K: -0.991342868625}
statistics:
  density_kg_m3: {points: 7, mean_abs_pct: 3.372e-05, bias_pct: 1.798e-11, rms_pct: 4.248e-05, max_abs_pct: 7.759e-05,
    form: 'polynomial, T^2'}
  cp_J_kgK: {points: 7, mean_abs_pct: 5.99e-05, bias_pct: 6.569e-11, rms_pct: 8.108e-05, max_abs_pct: 0.0001569,
    form: 'polynomial, T^2'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 6.169e-05, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0001187, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.0004426, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.01393, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.0006229, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: null, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.0001116, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0001721, role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.0006502, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.06057, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.002464, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: null, role: rejected}
sources:
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 7
  files: [density_isobar.csv]
  digest: sha256:0db8e8ab48f25d7a4ab6d1ffa89a02008be9a06d950957f211c49d39767e0ea1
  u_pct: 0.05
  u_stated: true
  bias_pct: 2.7e-11
  scatter_pct: 4.248e-05
  discordant: false
- source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 7
  files: [cp_isobar.csv]
  digest: sha256:4e778cfb4c86fbba4273bc7b0cad786d8cc7ff555aa0a5467484871c3b23061f
  u_pct: 1.0
  u_stated: true
  bias_pct: 9.856e-11
  scatter_pct: 8.108e-05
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
    constants: {T_ref: 318.15, T_scale: 15.0}
    coefficients:
      a: [649.341904760745, -14.55942321897831, -0.15535714077004598, -6.881764112016981e-06]
  - equation: isobar
    constants: {T_ref: 318.15, T_scale: 15.0}
    coefficients:
      c: [2255.282380931041, 63.90964251830272, 2.3475000412950457, 4.3340674554007775e-07]
  covariance_factors:
    density_kg_m3:
    - [-0.3246710895188717, 0.007279710589545567, 7.803110116569416e-05, 0.0, 0.0, 0.0]
    - [0.0, -0.012176424576447487, 0.0002734744054075968, 0.0, 0.0, 0.0]
    - [0.0, 0.0, -0.0005071600312789534, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, -22.552823896043847, -0.6390966636592305, -0.023474783865731184]
    - [0.0, 0.0, 0.0, 0.0, -0.8464173956035351, -0.023952220272520485]
    - [0.0, 0.0, 0.0, 0.0, 0.0, -0.0033653587225864145]
digest: sha256:3539a6b86c6479cf240ec8a42de8b00fde8befbd7581b9bd049e19db4f2f1164
