# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-tetradecene
model: tait
version: 1
software: sonotherm 0.1.0
origins: [published, estimated, reconstructed]
notes: []
warnings: []
equation:
  name: tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a[i] t^i', 'B = sum b[i] r^i; r is Tc/T or T/Tc,
      as `variable` says', t = (T/K - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 100.0]
constants: {T_ref: 368.15, T_scale: 65.0, T_c: 691.57, variable: Tc/T, p0: 0.1}
coefficients:
  a:
    unit: kg/m3
    values: [718.2802231250124, -47.22024279076543, -1.22165153908243]
  C: {unit: '1', values: 0.08664384072093126}
  b:
    unit: MPa
    values: [-92.04716576514846, 80.08240815700225, 0.45814463008883066]
check_values:
- {T_K: 303.15, p_MPa: 0.1, density_kg_m3: 764.278814377, alpha_p_1_K: 0.000901341215562, kappa_T_1_MPa: 0.000930378526934}
- {T_K: 433.15, p_MPa: 0.1, density_kg_m3: 669.838328795, alpha_p_1_K: 0.00114065516854, kappa_T_1_MPa: 0.00233662348822}
- {T_K: 368.15, p_MPa: 50.050000000000004, density_kg_m3: 758.00752018, alpha_p_1_K: 0.000723192212122, kappa_T_1_MPa: 0.000830825854744}
- {T_K: 303.15, p_MPa: 100.0, density_kg_m3: 815.797655673, alpha_p_1_K: 0.00058351827403, kappa_T_1_MPa: 0.000479125302188}
- {T_K: 433.15, p_MPa: 100.0, density_kg_m3: 755.36116476, alpha_p_1_K: 0.000563040793644, kappa_T_1_MPa: 0.000713284345269}
statistics:
  against the integrated surface: {points: 210, mean_abs_pct: 0.000601, bias_pct: 1.249e-07, rms_pct: 0.0008363,
    max_abs_pct: 0.004005}
checks: {}
selection: []
sources:
- source: Khasanshin and Poddubskij, inverted from table 3
  origin: reconstructed
  property: speed_of_sound_m_s
  points: 126
  files: [speed_of_sound_reconstructed.csv]
  digest: sha256:0a6cab221ea48209e014b3b68b623541b0bad30a518be3671b2b6584e672eec2
  u_pct: 0.5
  u_stated: true
  bias_pct: -1.785e-05
  scatter_pct: 0.02166
  discordant: false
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
built_on:
- {ref: 1-tetradecene/surface@1, digest: 'sha256:86ea4fd4801d8b871b5cec6556c4f82d8fd120f7d1072b90151f9583da6fdcfe'}
- {ref: 1-tetradecene/isobar@1, digest: 'sha256:27050b0555b80876e1b2025591a1f742097763f6a845a7804caacedf9e52d4ce'}
substance:
  critical_temperature_K: {value: 691.57, source: config}
settings:
  tait: {variable: Tc/T, degree: null}
uncertainty:
  relative_lack_of_fit: {density_kg_m3: 8.362751870403415e-06, kappa_T_1_MPa: 0.0005017590916590318}
  absolute_lack_of_fit: {alpha_p_1_K: 9.274941411276897e-07}
  rivals: []
  covariance_factors:
    speed_of_sound_m_s:
    - [1.1594773887513528e-08, -5.21896947077494e-07, 6.432398945372115e-08, -0.0004344463354658793, -0.22532740838508325,
      0.21192792745098168, 0.012773498536444657]
    - [2.2021329701451563e-08, 3.642296342212572e-08, -7.88208958833155e-09, 7.94249673314314e-05, -0.16078249022046015,
      0.4756623712117256, -0.19493812415192527]
    - [-7.51480051859441e-09, -4.339238998580621e-09, -2.6660799168948968e-09, -0.00015342793285889552, 0.205958343613439,
      -0.18529626140075334, -0.011853028546931385]
    - [8.80439728042773e-09, -4.938984202719583e-09, -1.497827250562328e-08, -5.060800306812978e-06, 0.17718010336059703,
      -0.18002477352910806, 0.04371268699160603]
    - [-3.3951100544665655e-09, -4.502951843427655e-11, 8.187763786497432e-09, 7.17464139365378e-08, 0.16516217996832402,
      -0.17762435079879652, 0.04725027817843724]
    - [-8.33480482067454e-11, -4.4128716494529314e-10, -1.0127976361379259e-09, -6.625516874836961e-07, -0.1304853580303656,
      0.14840799134486132, -0.041616656211062204]
    density_kg_m3:
    - [0.9974196945913543, -0.13169813156641683, 0.002660208099042397, -3.1326738769877065e-05, -0.033437104637422124,
      0.024760349637643297, 0.007093125937652764]
    - [0.40741588672306933, 0.13510830333277635, -0.011358848777111888, -0.00011139043436454294, -0.10239017646018066,
      0.10602998088414345, -0.021916479129211092]
    choice_of_form:
    - [1.1094391897537789e-05, 6.150976721523683e-08, -2.8831065319598575e-05, -6.584737116837872e-09, 0.03275481016993946,
      -0.03606524815793914, 0.009861826978152698]
    cp_J_kgK:
    - [-3.3794925051479544e-06, 2.1161011999550041e-07, -9.800438633670211e-08, -0.0001297994937204068, -0.7016724514647911,
      0.6292409192248472, -0.08383261514567295]
    - [-9.139529312118455e-08, 4.933601238927443e-08, -8.335866522508213e-09, 2.0325747971124683e-05, -0.2420698474577286,
      0.39714114664377514, -0.13652000548446896]
digest: sha256:4dd63e8c04dbb105878a58cd4efee964eb820225cc64e1a8f2e2b14755d4a00c
