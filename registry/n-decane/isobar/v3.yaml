# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: n-decane
model: isobar
version: 3
software: sonotherm 0.2.0
origins: [reference-eos]
predicted: null
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', 'W0 = sum w[i] t^i', 'If there is a p_isobar, ln rho gains
      kappa_ref exp(kappa_growth (T/K - T_ref)) (p/MPa - p_isobar), and ln W sound_ratio times that', t = (T/K -
      T_ref)/T_scale]
range:
  T_K: [283.15, 383.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 333.15, T_scale: 50.0}
coefficients:
  a:
    unit: kg/m3
    values: [699.2570776256927, -39.18328455157151, -0.490307429761514, -0.236501968518326, -0.008267745042318758,
      -0.0045144582202985796]
  c:
    unit: J/(kg K)
    values: [2328.040899239428, 200.5965693892476, 8.195994585895566, -2.321594793850934, 0.31179798570694306, -0.02506289019249578,
      0.06128574274297874]
check_values:
- {T_K: 283.15, p_MPa: 0.1, density_kg_m3: 738.182803429, cp_J_kgK: 2138.36006585, alpha_p_1_K: 0.00105398491343,
  drho_dT_kg_m3K: -0.778033538171}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 699.257077626, cp_J_kgK: 2328.04089924, alpha_p_1_K: 0.00112071184705,
  drho_dT_kg_m3K: -0.783665691031}
- {T_K: 383.15, p_MPa: 0.1, density_kg_m3: 659.334201473, cp_J_kgK: 2534.85988926, alpha_p_1_K: 0.00124152663388,
  drho_dT_kg_m3K: -0.818580971758}
statistics:
  density_kg_m3: {points: 11, mean_abs_pct: 1.153e-06, bias_pct: -7.795e-15, rms_pct: 1.58e-06, max_abs_pct: 3.2e-06,
    form: 'polynomial, T^5'}
  cp_J_kgK: {points: 11, mean_abs_pct: 2.065e-05, bias_pct: -3.843e-12, rms_pct: 2.771e-05, max_abs_pct: 6.517e-05,
    form: 'polynomial, T^6'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 3.475e-06, score: 0.0,
  role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 3.454e-06, score: 9.463,
  role: rival}
- {property: density_kg_m3, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 4.342e-06, score: 32.35,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 5.718e-05, score: 55.95,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^8', coefficients: 9, prediction_error_pct: 2.249e-06, score: 57.31,
  role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0001912, score: 78.99,
  role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 7.62e-05, score: 0.0, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.0001578, score: 0.7544,
  role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.0001428, score: 4.217,
  role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 8.149e-05, score: 19.33,
  role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.002682, score: 59.56, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^8', coefficients: 9, prediction_error_pct: 0.0001213, score: 67.52,
  role: rejected}
sources:
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 11
  files: [isobar.csv]
  digest: sha256:dfafa9b6c2d6ce606f33b86f088cb23be5d696dbe5321b3d098a0db221579c81
  u_pct: 0.1
  u_stated: false
  bias_pct: 4.681e-15
  scatter_pct: 1.58e-06
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: cp_J_kgK
  points: 11
  files: [isobar.csv]
  digest: sha256:ad9134ac62d1f5399443d15d9f7c17104cdf54f5fa98ac3146f90e8453671b8e
  u_pct: 1.0
  u_stated: false
  bias_pct: -3.645e-15
  scatter_pct: 2.771e-05
  discordant: false
left_out: []
built_on: []
substance: {}
settings:
  isobar: {pressure_MPa: null, density_degree: null, cp_degree: null}
  outliers: {enabled: true}
  uncertainty: {drift: null}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals:
  - equation: isobar
    constants: {T_ref: 333.15, T_scale: 50.0}
    coefficients:
      a: [699.2570860060923, -39.183282346780175, -0.4904717545241377, -0.2365111279795915, -0.007814756582907817,
        -0.004507225061325425, -0.0003001910519882838]
      c: [2328.040899239428, 200.5965693892476, 8.195994585895566, -2.321594793850934, 0.31179798570694306, -0.02506289019249578,
        0.06128574274297874]
  - equation: isobar
    constants: {T_ref: 333.15, T_scale: 50.0}
    coefficients:
      a: [699.2570776256927, -39.18328455157151, -0.490307429761514, -0.236501968518326, -0.008267745042318758,
        -0.0045144582202985796]
      c: [2328.0427359068176, 200.60419598972555, 8.16135692763898, -2.3533140409697992, 0.4053672589668635]
  - equation: isobar
    constants: {T_ref: 333.15, T_scale: 50.0}
    coefficients:
      a: [699.2570776256927, -39.18328455157151, -0.490307429761514, -0.236501968518326, -0.008267745042318758,
        -0.0045144582202985796]
      c: [2328.042605438146, 200.59588474980933, 8.16248770583894, -2.318754413725065, 0.40423719009558634, -0.027304362888988805]
  - equation: isobar
    constants: {T_ref: 333.15, T_scale: 50.0}
    coefficients:
      a: [699.2570776256927, -39.18328455157151, -0.490307429761514, -0.236501968518326, -0.008267745042318758,
        -0.0045144582202985796]
      c: [2328.040864044634, 200.59278937178422, 8.196683882445594, -2.2883665767911467, 0.3098989587564345, -0.09504859104514565,
        0.06254378185202181, 0.04063003706492773]
  rival_weights: [9.904987962675882, 0.37945209866248186, 0.06719884024295562, 3.3195575173396445]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [-0.7068921149336599, 0.03961112214801563, 0.03846490450954658, -0.0018883175691395708, -1.8955654519492787e-05,
      -8.709917833257856e-06, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, -0.3453819733842668, 0.019352593059028658, 0.00024251127815428741, 0.00012018086986135522, 3.847487366177762e-06,
      0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, -0.2562404482116378, 0.014357095410261603, 0.0001845516990021988, 8.953220578367577e-05, 0.0, 0.0,
      0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, -0.0007390899574226686, -6.00735886294306e-06, 0.0005616365147222869, 0.0, 0.0, 0.0, 0.0,
      0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, -0.000282299364073865, 1.9767953444934456e-05, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.00011234302013174034, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 23.420225850089356, 2.0180138984427973, -0.6145501544384439, -0.08341851533177132,
      0.0007073565057549589, 0.00045585779379539015, 0.00048564871706990257]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -12.776502255262946, -1.1008815569055586, -0.0446904507139609, 0.012728489853104116,
      -0.002300730140427098, 0.00014584894648052293]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -6.35018633640803, -0.5472073360602794, -0.02189614609915095, 0.006448490548513345,
      -0.0013416141664129456]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.026891514112547747, -0.010108036091903475, 0.020214113584881958,
      0.006912079946965583]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.06737651603281515, -0.0016404578350437274, 0.04354779852441583]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.004123484570450837, 0.0013510753556490358]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.006549506761354402]
digest: sha256:685ac07d3a1dff0100f483e18042e13aac18e290ef3039cc6f1b82924bae80e1
