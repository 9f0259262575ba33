# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-octene
model: tait
version: 1
software: sonotherm 0.1.0
origins: [published, reconstructed]
notes: []
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 373.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 338.15, T_scale: 35.0, T_c: 567.09, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [676.4466272235801, -30.849499997143347, -0.6192135202131969]
  C: {unit: '1', values: 0.08928479393518744}
  b:
    unit: MPa
    values: [-85.61593426650961, 74.72681022342623, 3.3087129466072867]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 706.676913701, alpha_p_1_K: 0.00119719583236, kappa_T_1_MPa: 0.00135586578463}
- {T_K: 373.15, p_MPa: 0.1, density_kg_m3: 644.977913706, alpha_p_1_K: 0.00142144079026, kappa_T_1_MPa: 0.0025016052195}
- {T_K: 338.15, p_MPa: 50.050000000000004, density_kg_m3: 721.657383067, alpha_p_1_K: 0.000886716179085, kappa_T_1_MPa: 0.000961567720332}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 770.151472215, alpha_p_1_K: 0.000718493459291, kappa_T_1_MPa: 0.000587052869887}
- {T_K: 373.15, p_MPa: 100.0, density_kg_m3: 732.24079262, alpha_p_1_K: 0.00069890524644, kappa_T_1_MPa: 0.000747576619991}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.0003407, bias_pct: 1.157e-05, rms_pct: 0.0004663,
    max_abs_pct: 0.002575}
checks: {}
selection: []
sources:
- source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 72
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:328baaaec09ff0a9b9d18aa9e201626f6d8decc8ca935a3e869933f0515b37ed
  u_pct: 0.5
  u_stated: true
  bias_pct: -0.0006362
  scatter_pct: 0.002456
  discordant: false
- source: Khasanshin and Poddubskij, eq. 2 with table 2
  origin: published
  property: density_kg_m3
  points: 8
  files: [density_isobar.csv]
  digest: sha256:95605bf846d3266976069d940405406a48480df72280372427a5cd5d9f3ca83b
  u_pct: 0.2
  u_stated: true
  bias_pct: -1.935e-13
  scatter_pct: 2.735e-05
  discordant: false
- source: Perry's table 2-153, from the chemicals package
  origin: published
  property: cp_J_kgK
  points: 8
  files: [cp_isobar.csv]
  digest: sha256:45deaa1cec786a246e6a9069d9675a7a5a0d51ae36cdf199ab1dbcc2f761ac1b
  u_pct: 1.0
  u_stated: true
  bias_pct: 4.021e-13
  scatter_pct: 3.525e-05
  discordant: false
left_out: []
built_on:
- {ref: 1-octene/surface@1, digest: 'sha256:4c4655a3174c8d317e1f8657e0729c5d3d2c9fadce91b3381ca78c373f0a87f5'}
- {ref: 1-octene/isobar@1, digest: 'sha256:168c572a9df6002ecb43a77fa9e03068f534c2f8fb7c8d230fdd945a5dc5ed93'}
substance:
  critical_temperature_K: {value: 567.09, source: config}
settings:
  tait: {variable: Tc/T, degree: null}
uncertainty:
  relative_lack_of_fit: {density_kg_m3: 4.663181050243992e-06, kappa_T_1_MPa: 0.0002282802831563217}
  absolute_lack_of_fit: {alpha_p_1_K: 6.466819880143716e-07}
  rivals: []
  covariance_factors:
    speed_of_sound_m_s:
    - [-3.4100537147914866e-08, -1.6596812807063626e-08, -5.820269269420601e-09, -0.0003708476972547639, -0.15611067472092116,
      0.1039143945240117, 0.06321590770498642]
    - [2.3189144671872684e-08, 8.11587117261067e-10, -8.332394881976242e-09, 0.00011677427718251127, -0.220591677883983,
      0.48319394597716775, -0.1830312625443584]
    - [-7.059877875666613e-11, -1.3660370512541583e-11, 1.150071470940004e-09, -0.00011901371388043916, 0.1953267335923184,
      -0.1493451541480647, -0.025553784819905077]
    - [-1.4934603089722299e-10, -6.096962011694974e-10, 1.7488358402767172e-09, 1.1344469830006e-06, 0.19272923379639048,
      -0.23002919111478598, 0.06883102810593794]
    density_kg_m3:
    - [1.176173082959964, -0.11209570465668388, 0.001592917056927781, -9.448753416727269e-06, -0.01934579400893819,
      0.005186682090213606, 0.019591113695568808]
    - [0.6685333120811571, 0.07235476404526986, -0.005308621060131941, -0.0001536842300106428, -0.18612647653944614,
      0.19535525874277782, -0.0389971262119344]
    choice_of_form:
    - [2.204377353040172e-06, -1.3169914108035031e-05, -5.142087990935176e-06, -2.449577086232791e-07, 0.04740081727250638,
      -0.05858399388394183, 0.017988514028534627]
    cp_J_kgK:
    - [-3.2620939541699e-07, 2.7120886159289024e-08, -6.164128476739316e-09, -5.33155653942258e-05, -0.38220938513055813,
      0.3985833255375793, -0.07607462050524579]
    - [-3.4517962743824924e-09, 7.536842916321277e-09, 1.5667154696346414e-09, 1.5216046409229075e-05, -0.09919510555424393,
      0.17143916464207512, -0.06310183428603434]
digest: sha256:0e827b28de3f8202271c56014d368e726f424db53fa9d87506853e9786a5386d
