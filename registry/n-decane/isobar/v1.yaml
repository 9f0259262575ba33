# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: n-decane
model: isobar
version: 1
software: sonotherm 0.1.0
origins: [reference-eos]
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [283.15, 383.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 333.15, T_scale: 50.0}
coefficients:
  a:
    unit: kg/m3
    values: [699.2570776256922, -39.18328455157245, -0.4903074297606953, -0.23650196851502822, -0.008267745042126224,
      -0.004514458222815537]
  c:
    unit: J/(kg K)
    values: [2328.0427359043633, 200.60419599192656, 8.161356924043188, -2.353314041564775, 0.4053672637753445]
check_values:
- {T_K: 283.15, p_MPa: 0.1, density_kg_m3: 738.182803429, cp_J_kgK: 2138.35857814, alpha_p_1_K: 0.00105398491343,
  drho_dT_kg_m3K: -0.778033538171}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 699.257077626, cp_J_kgK: 2328.0427359, alpha_p_1_K: 0.00112071184705,
  drho_dT_kg_m3K: -0.783665691031}
- {T_K: 383.15, p_MPa: 0.1, density_kg_m3: 659.334201473, cp_J_kgK: 2534.86034204, alpha_p_1_K: 0.00124152663388,
  drho_dT_kg_m3K: -0.818580971758}
statistics:
  density_kg_m3: {points: 11, mean_abs_pct: 1.153e-06, bias_pct: 6.335e-15, rms_pct: 1.58e-06, max_abs_pct: 3.2e-06,
    form: 'polynomial, T^5'}
  cp_J_kgK: {points: 11, mean_abs_pct: 7.166e-05, bias_pct: 7.409e-11, rms_pct: 8.606e-05, max_abs_pct: 0.0001648,
    form: 'polynomial, T^4'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 1.0e-05, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 1.122e-05, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 4.514e-05, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.0001281, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^8', coefficients: 9, prediction_error_pct: 4.528e-05, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.000309, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.0002824, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^6', coefficients: 7, prediction_error_pct: 0.0002512, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^7', coefficients: 8, prediction_error_pct: 0.0002191, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: 0.0004531, role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.004401, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^8', coefficients: 9, prediction_error_pct: 0.001238, role: rejected}
sources:
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 11
  files: [isobar.csv]
  digest: sha256:dfafa9b6c2d6ce606f33b86f088cb23be5d696dbe5321b3d098a0db221579c81
  u_pct: 0.1
  u_stated: false
  bias_pct: 1.881e-14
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
  bias_pct: 1.111e-10
  scatter_pct: 8.606e-05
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
    constants: {T_ref: 333.15, T_scale: 50.0}
    coefficients:
      a: [699.257086006092, -39.18328234678111, -0.4904717545248696, -0.2365111279780648, -0.007814756581630035,
        -0.0045072250619045285, -0.000300191051907496]
  - equation: isobar
    constants: {T_ref: 333.15, T_scale: 50.0}
    coefficients:
      c: [2328.042605437017, 200.5958847498802, 8.162487701602146, -2.31875442009089, 0.404237194757885, -0.027304356781327463]
  covariance_factors:
    density_kg_m3:
    - [-0.6992570796317746, 0.03918328685840699, 0.0004903239705032784, 0.00023650009743086454, 8.254596457034351e-06,
      4.515934141516931e-06, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, -0.08740737695039039, 0.0048975803238751, 6.289507987236199e-05, 3.042012919054467e-05, -9.826857045605979e-08,
      0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.00029351045124161246, -5.999738171223231e-05, -0.0002720685034547949, 4.9663469646455815e-05,
      0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0007378039844955559, -1.0029739463987972e-05, -0.0005596754184384615, 0.0, 0.0, 0.0, 0.0,
      0.0]
    - [0.0, 0.0, 0.0, 0.0, -7.564416051448062e-05, 1.3729546849383596e-05, 0.0, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0, 0.0, -0.0001120015095352342, 0.0, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -23.28042744102053, -2.0060416503112894, -0.08161286286142835, 0.023533141596213374,
      -0.004054209381311309]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -2.909902385761546, -0.25077746491096076, -0.010835890346170428, 0.002964192869738292]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.010794135473439154, -0.00016261838294993674, -0.010038129134238195]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.005419931304839106, 0.0006136958768693502]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.0027712898811862656]
digest: sha256:a94da3d629629ce7047f1512ed225fef78a479f9fe9345f72b44f910c756ba2c
